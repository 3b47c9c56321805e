/**
 * Writes an analysis as an Excel workbook with live formulas, and with what it takes to read the
 * workbook back once it has been edited.
 */
package dev.faultline.internal.formats.xlsx;
