package dev.steertune.steering.internal.context;

import dev.steertune.steering.internal.portable.JavaOnly;

/** Chooses the kernel. The vector kernel is named by reflection, because it cannot even load without its module. */
@JavaOnly
public final class Kernels {
    /** The system property that forces the {@code scalar} kernel. */
    public static final String PROPERTY = "steertune.kernel";

    private static final ContextKernel FASTEST = load();

    private Kernels() {}

    /** The vector kernel, unless the JVM lacks its module, the processor lacks vectors or the property forbids it. */
    public static ContextKernel preferred() {
        return "scalar".equals(System.getProperty(PROPERTY)) ? ScalarKernel.INSTANCE : FASTEST;
    }

    private static ContextKernel load() {
        try {
            return Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
                    .asSubclass(ContextKernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return ScalarKernel.INSTANCE;
        }
    }
}
