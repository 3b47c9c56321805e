/**
 * Accounts and the ways to prove one: passwords, OpenID Connect, one-time links, sessions and API
 * tokens. Also their administration, and the sharing of analyses.
 */
package dev.faultline.internal.server.accounts;
