/** Gives each agent its task through the runtime's crowd, and judges how far and how well it has been done. */
package dev.steertune.simulator.internal.task;
