/**
 * A model of the processor time that a decision takes, from what the controller is made of and how much it perceives.
 * It lets the search prefer a cheap controller without timing anything.
 */
package dev.steertune.steering.spi.cost;
