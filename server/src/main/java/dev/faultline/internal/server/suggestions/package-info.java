/**
 * Wordings to offer while someone types, from all analyses outside the bin and from the scheme's
 * typical failure modes.
 */
package dev.faultline.internal.server.suggestions;
