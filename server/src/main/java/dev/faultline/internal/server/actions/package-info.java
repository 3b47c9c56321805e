/**
 * Actions and justifications: those of one analysis by risk, and the pending ones of all analyses
 * by owner.
 */
package dev.faultline.internal.server.actions;
