/**
 * Reads one of our own workbooks back: what the user sees is compared with what was exported, and
 * the differences are made to the hidden copy of the analysis.
 */
package dev.faultline.internal.formats.xlsx.back;
