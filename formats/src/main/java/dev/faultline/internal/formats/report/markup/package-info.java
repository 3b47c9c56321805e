/** Sets a report as one HTML file or as Markdown, with all of its text escaped. */
package dev.faultline.internal.formats.report.markup;
