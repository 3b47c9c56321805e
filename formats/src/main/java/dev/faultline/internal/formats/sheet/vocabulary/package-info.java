/** What the words on a worksheet mean. The words themselves are resources, a file a language. */
package dev.faultline.internal.formats.sheet.vocabulary;
