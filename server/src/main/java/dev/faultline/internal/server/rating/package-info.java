/**
 * What the rating aid has to work out: the rank of a stated likelihood, and the side of the limit
 * that an exposure is on.
 */
package dev.faultline.internal.server.rating;
