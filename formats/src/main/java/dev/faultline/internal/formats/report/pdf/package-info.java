/** Sets a report as PDF: fonts, line breaks, and tables that run over pages. */
package dev.faultline.internal.formats.report.pdf;
