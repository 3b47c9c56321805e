/**
 * Threads of comments on rows. They are talk about the analysis and no part of it: a comment is no
 * edit, and is in no revision or export.
 */
package dev.faultline.internal.server.comments;
