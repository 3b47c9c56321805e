/** The example analyses that are packed into the jar. */
package dev.faultline.internal.server.examples;
