/**
 * A report as headings, prose and tables, whatever format it is then set in. Its text is plain:
 * nothing in it is ever markup.
 */
package dev.faultline.internal.formats.report.content;
