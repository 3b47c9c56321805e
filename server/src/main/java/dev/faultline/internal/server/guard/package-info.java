/**
 * Who may reach the server, and how much they may send. Without accounts that is this machine
 * alone; with or without, no page of another site that a browser happens to show.
 */
package dev.faultline.internal.server.guard;
