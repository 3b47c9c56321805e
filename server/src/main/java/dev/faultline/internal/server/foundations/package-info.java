/**
 * Analyses derived from an approved revision of another, and offered its later revisions as a
 * three-way merge. The base of that merge moves on by each change that is taken or declined.
 */
package dev.faultline.internal.server.foundations;
