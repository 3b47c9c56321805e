/**
 * Who may reach the server, and how much they may send. Without accounts that is this machine
 * alone, and no page of another site that its browser happens to show.
 */
package dev.faultline.internal.server.guard;
