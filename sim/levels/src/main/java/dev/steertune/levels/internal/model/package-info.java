/**
 * What all level formats share: the import's options, solid shapes and their merged outlines,
 * and markers for starts, goals and pick-ups.
 */
package dev.steertune.levels.internal.model;
