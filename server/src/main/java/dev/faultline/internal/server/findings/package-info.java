/**
 * The audit in the workbench: the findings on the rows in view, which follow each edit, and the
 * list for the whole analysis, which is asked for apart.
 */
package dev.faultline.internal.server.findings;
