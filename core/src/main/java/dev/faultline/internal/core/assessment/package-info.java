/**
 * Every derived value: a risk's ratings, RPN, Action Priority, criticality and verdict, each with
 * its reason. Nothing else computes them, and nothing stores them as truth.
 */
package dev.faultline.internal.core.assessment;
