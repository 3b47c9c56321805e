/**
 * Draft, in review, approved. A review is of one version of the analysis, so any edit ends it; an
 * approval freezes that version.
 */
package dev.faultline.internal.server.revisions;
