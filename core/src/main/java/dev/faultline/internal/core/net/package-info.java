/**
 * The failure net: which failure modes lead to which. It is read from the links on effects and
 * causes, and stored nowhere else.
 */
package dev.faultline.internal.core.net;
