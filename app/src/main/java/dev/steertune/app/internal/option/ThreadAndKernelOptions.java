package dev.steertune.app.internal.option;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The thread count and the kernel for playing episodes on this machine. Neither changes a result. */
public final class ThreadAndKernelOptions {
    private static final int MAX_THREADS = 1024;
    private static final String KERNEL_PROPERTY = "steertune.kernel";

    enum Kernel {
        VECTOR,
        SCALAR
    }

    @Option(names = "--threads", paramLabel = "N", description = "Play episodes on N threads (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    // One such method to a class: Java lists methods in no fixed order, and completion.bash would vary between builds.
    @Option(names = "--kernel", paramLabel = "vector|scalar", description = "The context steering kernel to use.")
    void setKernel(@Nullable Kernel kernel) {
        if (kernel != null) {
            System.setProperty(KERNEL_PROPERTY, kernel.name().toLowerCase(Locale.ROOT));
        }
    }

    /** Unless a kernel was asked for. A run of a few seconds does not repay the compiling of the vector kernel. */
    public static void preferScalarKernel() {
        System.setProperty(KERNEL_PROPERTY, System.getProperty(KERNEL_PROPERTY, "scalar"));
    }

    public int threads() {
        return OptionChecks.within("--threads", threads, 1, MAX_THREADS);
    }
}
