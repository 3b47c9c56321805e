/**
 * The failure net in the workbench: the neighbourhood of a mode, proposed links, and what a change
 * would do to severities. Nothing here saves; links are made by edits like any other.
 */
package dev.faultline.internal.server.net;
