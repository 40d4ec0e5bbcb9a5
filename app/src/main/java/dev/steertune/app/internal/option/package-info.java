/**
 * Groups of command-line options that several commands share, as picocli mixins, and the checks of their values.
 */
package dev.steertune.app.internal.option;
