/**
 * Prints the runtime as one typed GDScript file of inner classes, for Godot 4. Its scalars are doubles, so its
 * results are close to Java's and not the same.
 */
package dev.steertune.codegen.internal.gdscript;
