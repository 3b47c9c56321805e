/**
 * Comparing and merging analyses. Nodes are first paired by id or by content; all after that goes
 * by id, and speaks the change vocabulary.
 */
package dev.faultline.internal.core.compare;
