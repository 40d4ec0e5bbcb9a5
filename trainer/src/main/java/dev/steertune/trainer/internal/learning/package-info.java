/**
 * The reinforcement-learning loop: plays rollouts with exploration, passes their trajectories to a learner, and saves
 * checkpoints. It does not depend on DL4J.
 */
package dev.steertune.trainer.internal.learning;
