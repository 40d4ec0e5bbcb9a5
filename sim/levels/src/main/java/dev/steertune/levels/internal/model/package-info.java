/**
 * What all level formats share: the import's options, solid shapes and their merged outlines,
 * markers for starts, goals and pick-ups, and the meaning of the names that designers use.
 */
package dev.steertune.levels.internal.model;
