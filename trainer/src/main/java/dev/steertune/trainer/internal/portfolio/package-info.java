/**
 * Builds the portfolio, the controllers among which a policy chooses: the baseline, specialists for families of
 * scenarios, and variants of the baseline. Also defines an episode's reward.
 */
package dev.steertune.trainer.internal.portfolio;
