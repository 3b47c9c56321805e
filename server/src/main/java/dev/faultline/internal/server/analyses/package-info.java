/**
 * The routes that make, list, read and discard whole analyses. Edits have a package of their own.
 */
package dev.faultline.internal.server.analyses;
