/**
 * Ray and disc casts against what an agent perceives. Behaviours, the pipeline and a policy's features use them
 * to find the first thing in the way, and so does the bridge to gdx-ai. It is not promised to users.
 */
package dev.steertune.steering.spi.cast;
