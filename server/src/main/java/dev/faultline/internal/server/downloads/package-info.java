/**
 * An analysis as a file to keep or to pass on. A new format is one constant in {@code Download}.
 */
package dev.faultline.internal.server.downloads;
