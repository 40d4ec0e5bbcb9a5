/**
 * The SQL side of the run store: connections to SQLite and PostgreSQL, schema migrations, and the rows for each event.
 */
package dev.steertune.results.internal.store;
