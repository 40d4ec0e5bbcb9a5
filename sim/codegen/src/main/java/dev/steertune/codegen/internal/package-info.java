/**
 * Translates the runtime's Java into the other languages when steertune is built. {@code Translator} is the entry
 * point: it reads the source into a model, and has each language's writer print that.
 */
package dev.steertune.codegen.internal;
