/**
 * The lists of combiners and behaviours by name. A parameter file's {@code type} is looked up here, and so are the
 * behaviours that a game provides.
 */
package dev.steertune.steering.internal.catalogue;
