/**
 * Prints the runtime as C# 7, which Unity and Godot both compile. Exported classes go in the namespace Steertune, and
 * all others in Steertune.Internal, where they cannot clash with a game's names.
 */
package dev.steertune.codegen.internal.csharp;
