/**
 * How a policy picks a controller, so that the trainer can explore with a chooser of its own. It is not
 * promised to users.
 */
package dev.steertune.steering.spi.policy;
