/** What every part of the core shares: the error for bad input, and how choices are spelled. */
package dev.faultline.internal.core;
