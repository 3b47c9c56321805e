/**
 * The one route through which clients alter an analysis. An edit is saved whole or not at all,
 * never twice, and never over something that its sender has not seen.
 */
package dev.faultline.internal.server.edits;
