package dev.steertune.app.internal.view;

/** How the {@code runs} commands print their results. */
public enum OutputFormat {
    TABLE,
    JSON,
    CSV
}
