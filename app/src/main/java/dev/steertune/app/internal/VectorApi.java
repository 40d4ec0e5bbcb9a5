package dev.steertune.app.internal;

/**
 * Brings in the Vector API the way that the JDK adds a module to a running JVM. {@code --add-modules} would do the same,
 * with a warning on stderr that no flag turns off.
 */
final class VectorApi {
    private VectorApi() {}

    /** Needs {@code jdk.internal.module} to be exported, as the launchers and the jar's manifest have it. */
    static void load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException unavailable) {
            // The scalar kernel then runs, and gives the same results.
        }
    }
}
