/**
 * Text output for a terminal: tables, CSV, number formats and warnings. Control characters are removed from users' text.
 */
package dev.steertune.app.internal.terminal;
