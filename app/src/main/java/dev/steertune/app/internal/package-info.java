/**
 * The entry point of the command line: it registers the commands, and turns exceptions into messages and exit codes.
 */
package dev.steertune.app.internal;
