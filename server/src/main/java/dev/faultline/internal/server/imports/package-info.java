/**
 * The import preview: an uploaded sheet waits here while the user corrects how it is read.
 * Corrections are remembered for the next sheet with the same headings.
 */
package dev.faultline.internal.server.imports;
