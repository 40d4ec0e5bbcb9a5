package dev.steertune.steering.internal.portable;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a method whose work only GDScript needs. There it calls the function of the same name in support.gd. */
@Target(ElementType.METHOD)
public @interface GdScriptSupport {}
