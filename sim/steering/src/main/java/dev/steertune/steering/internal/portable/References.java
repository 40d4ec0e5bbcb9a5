package dev.steertune.steering.internal.portable;

import org.jspecify.annotations.Nullable;

/** GDScript counts references, so it never frees objects that refer to each other. */
public final class References {
    private References() {}

    public static void drop(Object holder) {
        drop(holder, null);
    }

    /** In GDScript, empties every field that holds objects, unless it holds the kept one. Elsewhere it does nothing. */
    @GdScriptSupport
    public static void drop(Object holder, @Nullable Object kept) {}
}
