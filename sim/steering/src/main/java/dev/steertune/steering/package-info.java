/**
 * The runtime that a game embeds. A {@link dev.steertune.steering.Tuning} makes a controller for each agent, which
 * turns what the agent perceives into an acceleration. It depends on nothing but the JDK.
 */
package dev.steertune.steering;
