/**
 * Starts the workbench: one process that holds the store, the HTTP API and the web app. Each
 * package below is one feature.
 */
package dev.faultline.internal.server;
