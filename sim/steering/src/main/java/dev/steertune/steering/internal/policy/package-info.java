/**
 * Policy inference: the features of what an agent perceives, and the switch between controllers that a network
 * drives. Training is in the trainer module.
 */
package dev.steertune.steering.internal.policy;
