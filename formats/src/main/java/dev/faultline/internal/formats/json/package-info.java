/**
 * The native file, the scheme file, and the JSON of nodes, changes and assessments. All go through
 * plain values (maps, lists, text, numbers), so the server can send them as they are.
 */
package dev.faultline.internal.formats.json;
