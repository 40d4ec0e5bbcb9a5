/**
 * Reads projects of the LDtk editor, with their levels inside or in separate files.
 * IntGrid values, tagged tiles and entities become layers like those of any other editor.
 */
package dev.steertune.levels.internal.ldtk;
