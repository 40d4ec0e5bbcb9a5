package dev.steertune.steering.internal.portable;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a type or method that is public only for steertune's other packages, and may change. Give it the
 * Javadoc tag {@code @hidden} too.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Internal {}
