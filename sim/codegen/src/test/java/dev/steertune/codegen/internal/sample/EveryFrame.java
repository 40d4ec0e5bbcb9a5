package dev.steertune.codegen.internal.sample;

@interface EveryFrame {}
