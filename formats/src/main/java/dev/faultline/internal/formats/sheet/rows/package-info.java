/** Turns the rows of a table into items, functions, failure modes and all that they hold. */
package dev.faultline.internal.formats.sheet.rows;
