/**
 * Copies a whole store into one file and back. It asks the database for the tables, so a new
 * feature's are copied too, and either kind of database can take what the other gave.
 */
package dev.faultline.internal.server.backup;
