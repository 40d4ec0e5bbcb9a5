/**
 * Policy training from start to end: builds a portfolio of controllers, learns which one to choose at each moment, and
 * measures the policy against the best single controller.
 */
package dev.steertune.trainer.internal;
