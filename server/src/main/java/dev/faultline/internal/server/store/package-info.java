/**
 * Keeps analyses in the database, one row a node, with a log of every edit. Other features go
 * through {@link dev.faultline.internal.server.store.Analyses} and its catalogue.
 */
package dev.faultline.internal.server.store;
