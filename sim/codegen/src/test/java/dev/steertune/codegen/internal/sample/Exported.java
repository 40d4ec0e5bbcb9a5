package dev.steertune.codegen.internal.sample;

/** The translator knows the runtime's annotations by their simple names. */
@interface Exported {}
