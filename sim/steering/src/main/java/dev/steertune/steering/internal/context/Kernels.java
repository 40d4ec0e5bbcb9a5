package dev.steertune.steering.internal.context;

/** Looks for the vector kernel, once. It is named by reflection because it cannot even load without its module. */
final class Kernels {
    static final Kernel FASTEST = load();

    private Kernels() {}

    private static Kernel load() {
        try {
            return Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return ScalarKernel.INSTANCE;
        }
    }
}
