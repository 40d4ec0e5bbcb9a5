/**
 * Prints the runtime as one ES module, and its exported classes as TypeScript declarations. Floats are rounded after
 * every operation, and a frame's calls pass their numbers so that the engine allocates nothing.
 */
package dev.steertune.codegen.internal.javascript;
