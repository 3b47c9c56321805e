/**
 * The printed forms of an FMEA: their columns, and an analysis laid out in them as rows of cells.
 * Whatever draws a worksheet draws it from here.
 */
package dev.faultline.internal.formats.form;
