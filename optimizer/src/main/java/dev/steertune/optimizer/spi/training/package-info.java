/**
 * The interface between a run and the optional trainer module, which learns a policy from the tuned controllers.
 */
package dev.steertune.optimizer.spi.training;
