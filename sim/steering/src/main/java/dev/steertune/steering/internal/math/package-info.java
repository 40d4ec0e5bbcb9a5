/**
 * Arithmetic on floats that the whole runtime shares. It gives the same bits in every language, and depends on
 * no other part of the runtime.
 */
package dev.steertune.steering.internal.math;
