/** Writing CSV: the ranked risks for scripts, and the worksheet for spreadsheets. */
package dev.faultline.internal.formats.csv;
