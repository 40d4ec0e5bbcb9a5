package dev.steertune.steering.internal.portable;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a method that a game calls in every frame. It and all that it calls allocate nothing in JavaScript. */
@Target(ElementType.METHOD)
public @interface EveryFrame {}
