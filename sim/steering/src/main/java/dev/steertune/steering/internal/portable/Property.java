package dev.steertune.steering.internal.portable;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Makes a method with no parameters a property in the other languages. An accessor of a field is one already. */
@Target(ElementType.METHOD)
public @interface Property {}
