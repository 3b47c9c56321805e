/** The built-in schemes, as the API offers them. An analysis holds its own copy of one. */
package dev.faultline.internal.server.schemes;
