/**
 * The first stage of reading: the bytes of a spreadsheet or document become grids of cells as the
 * user sees them. One small reader a format; nothing here knows what an FMEA is.
 */
package dev.faultline.internal.formats.grid;
