/**
 * Proximal policy optimisation (PPO) with DL4J: the actor and critic networks and their loss.
 */
package dev.steertune.trainer.internal.ppo;
