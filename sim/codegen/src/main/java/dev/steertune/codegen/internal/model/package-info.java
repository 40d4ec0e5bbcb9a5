/**
 * The runtime as the translator holds it: classes, statements and typed expressions of the supported subset of Java.
 * The reader makes this model, and each language's writer prints it.
 */
package dev.steertune.codegen.internal.model;
