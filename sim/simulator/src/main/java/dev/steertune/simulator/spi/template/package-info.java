/**
 * Helpers for generating source code and pages: text templates on the class path, and literals that keep a user's
 * text from becoming code.
 */
package dev.steertune.simulator.spi.template;
