package dev.steertune.results.internal.export.episodes;

/** The translator knows the runtime's annotations by their simple names. */
@interface Exported {}
