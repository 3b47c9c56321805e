/**
 * A file that comes back edited: its changes are offered one by one. Nothing is kept here, and what
 * the user accepts is saved by an ordinary edit.
 */
package dev.faultline.internal.server.returns;
