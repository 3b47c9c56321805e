/** Every change that an analysis has had, a page at a time, in the wording of its day. */
package dev.faultline.internal.server.history;
