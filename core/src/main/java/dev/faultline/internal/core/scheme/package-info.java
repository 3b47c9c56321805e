/**
 * Rating schemes: scales, tables and the rule that gives a verdict. A scheme is checked when it is
 * made, so one that exists has an answer for every combination of its ranks.
 */
package dev.faultline.internal.core.scheme;
