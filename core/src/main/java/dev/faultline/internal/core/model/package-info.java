/**
 * The analysis: an immutable tree of items, functions, failure modes, effects, causes, controls and
 * actions, with characteristics and control plan rows. It holds what the team wrote, and nothing
 * that can be computed from it.
 */
package dev.faultline.internal.core.model;
