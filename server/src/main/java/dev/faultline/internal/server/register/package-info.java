/** The risk register of a scheme with families or risk classes: assets, families and risks. */
package dev.faultline.internal.server.register;
