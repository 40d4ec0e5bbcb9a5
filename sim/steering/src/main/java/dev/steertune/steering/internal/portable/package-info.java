/**
 * Annotations that direct the translation of the runtime into C#, JavaScript and GDScript. The subset of Java that can
 * be translated is described in docs/translation.md.
 */
package dev.steertune.steering.internal.portable;
