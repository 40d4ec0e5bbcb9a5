/**
 * What the writers of all languages share: the walk over statements and expressions, operator precedence, inlining,
 * spelling and the layout of lines.
 */
package dev.steertune.codegen.internal.writer;
