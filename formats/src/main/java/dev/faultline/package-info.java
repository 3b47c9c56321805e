/**
 * Faultline's public Java interface, which keeps working from release to release. Everything under
 * {@code dev.faultline.internal} may change at any time.
 */
package dev.faultline;
