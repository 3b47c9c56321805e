/**
 * What a report says, section by section. Every figure comes from the core; the packages below set
 * it as PDF, HTML or Markdown.
 */
package dev.faultline.internal.formats.report;
