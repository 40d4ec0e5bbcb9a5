/**
 * Context steering: every direction is rated for danger and for interest, and a solver picks one. The inner loops
 * exist as a scalar kernel, which is translated, and as a vector kernel for Java alone.
 */
package dev.steertune.steering.internal.context;
