package dev.steertune.steering.internal.portable;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Shows a member to the users of the other languages, or all the public members of a class. These names are promised
 * as Java's are. An exported method may only read and write the fields of a vector that it is given, because a
 * JavaScript game may pass any object with an x and a y. It may
 * also pass a parsed object for a string named {@code json}.
 */
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.FIELD})
public @interface Exported {}
