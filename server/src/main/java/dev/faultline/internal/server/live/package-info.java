/**
 * Tells open pages, on every server, that an analysis has changed and where the others are in it.
 * An event says only what is new; pages then fetch what they show.
 */
package dev.faultline.internal.server.live;
