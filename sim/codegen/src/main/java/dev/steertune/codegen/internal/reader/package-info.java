/**
 * Reads the runtime's Java through javac's typed trees, and makes the translator's model of it. Java outside the
 * supported subset is refused here, with its file and line.
 */
package dev.steertune.codegen.internal.reader;
