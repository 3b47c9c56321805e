/** Audit findings placed in their files, compared with a baseline, and written as JSON or SARIF. */
package dev.faultline.internal.formats.findings;
