/** The command line: one class a command, and the text that each prints. */
package dev.faultline.internal.cli;
