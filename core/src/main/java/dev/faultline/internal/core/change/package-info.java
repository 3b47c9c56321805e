/**
 * The one vocabulary in which an analysis is altered. Each change holds what it replaces, so it can
 * be undone, and refused when it was based on something stale.
 */
package dev.faultline.internal.core.change;
