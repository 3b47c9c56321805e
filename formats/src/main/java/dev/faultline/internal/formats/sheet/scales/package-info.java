/** Settles what a sheet's ratings are rated on: the scheme, and how each cell maps to its ranks. */
package dev.faultline.internal.formats.sheet.scales;
