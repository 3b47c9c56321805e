/**
 * Reads a team's own worksheet: from a grid of cells, through its layout, to an analysis and the
 * notices that say what was assumed.
 */
package dev.faultline.internal.formats.sheet;
