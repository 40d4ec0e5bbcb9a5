/**
 * What the bridges offer to other modules: the export of tuned values as gdx-ai source code. The engines
 * themselves are found through {@link java.util.ServiceLoader}.
 */
package dev.steertune.bridges.spi;
