/** The figures behind the overview's charts. */
package dev.faultline.internal.server.overview;
