package dev.steertune.steering.internal.portable;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Leaves a class or a member out of the other languages. It may use all of Java, and translated code may not use it. */
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.FIELD})
public @interface JavaOnly {}
