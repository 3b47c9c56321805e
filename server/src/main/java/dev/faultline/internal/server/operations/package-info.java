/** What whoever runs a server watches: its health and its metrics. */
package dev.faultline.internal.server.operations;
