/**
 * The rules of each task while an episode runs: which targets an agent is given, when its task is done, and its
 * progress and quality.
 */
package dev.steertune.simulator.internal.task;
