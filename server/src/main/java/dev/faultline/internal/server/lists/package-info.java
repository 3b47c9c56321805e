/** What the screens' long lists share: a page at a time, and a risk as one line. */
package dev.faultline.internal.server.lists;
