/** Reading and writing. Each format has a package; what is here is common to all of them. */
package dev.faultline.internal.formats;
