/** Finds the table on a sheet: its header rows, its body, and what each column holds. */
package dev.faultline.internal.formats.sheet.layout;
