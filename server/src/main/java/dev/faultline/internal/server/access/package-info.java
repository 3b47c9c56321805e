/**
 * Who is asking, and what they may do with each analysis. Without accounts there is one nameless
 * caller, who owns everything.
 */
package dev.faultline.internal.server.access;
