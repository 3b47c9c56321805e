/** Reads the title block above a table, or a cover sheet, into the header of an analysis. */
package dev.faultline.internal.formats.sheet.title;
