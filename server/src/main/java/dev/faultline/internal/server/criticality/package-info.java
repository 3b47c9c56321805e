/** The criticality matrix, the severest modes, and each item's criticality numbers. */
package dev.faultline.internal.server.criticality;
