/** Reads what single cells hold, as people type it: ranks, numbers, dates and stock phrases. */
package dev.faultline.internal.formats.sheet.cells;
