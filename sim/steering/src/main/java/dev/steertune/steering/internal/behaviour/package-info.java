/**
 * The built-in steering behaviours, one class each, with their parameters. {@code Behaviours} lists them.
 * Each gives an acceleration or names places to go to, and works under every combiner.
 */
package dev.steertune.steering.internal.behaviour;
