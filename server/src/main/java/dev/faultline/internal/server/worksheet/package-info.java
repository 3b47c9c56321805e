/**
 * The rows of the worksheet, a window at a time, filtered and sorted here. An edit costs what it
 * touches, whatever the size of the analysis.
 */
package dev.faultline.internal.server.worksheet;
