package dev.steertune.steering.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a method of a public type that is public only for steertune's other packages, and may change. Give it the
 * Javadoc tag {@code @hidden} too.
 */
@Target(ElementType.METHOD)
public @interface Internal {}
