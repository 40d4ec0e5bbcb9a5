/**
 * One picocli class for each subcommand of {@code steertune}. A command checks its options, calls the other modules and
 * prints the result.
 */
package dev.steertune.app.internal.command;
