/**
 * The structure tree in the workbench, and what hangs on a node that someone is about to remove.
 */
package dev.faultline.internal.server.structure;
