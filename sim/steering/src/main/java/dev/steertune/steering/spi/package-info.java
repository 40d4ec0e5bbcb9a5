/**
 * What steertune's other modules may use of the runtime beyond its public API: the declared behaviours,
 * combiners and parameters. It is not promised to users.
 */
package dev.steertune.steering.spi;
