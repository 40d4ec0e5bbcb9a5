/**
 * The HTTP service of {@code steertune serve}, and its client: a persistent job queue, the REST routes, server-sent
 * events (SSE), access control and the dashboard's files.
 */
package dev.steertune.app.internal.service;
