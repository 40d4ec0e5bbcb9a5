package dev.steertune.steering.internal.context;

/**
 * The inner loops of context steering. The two implementations do the same float operations in the same order, and
 * combine objects only by a maximum, so they give the same bits at any vector width.
 */
public interface Kernel {
    /** The system property that forces the {@code scalar} kernel. */
    String PROPERTY = "steertune.kernel";

    /** Works out the arc that each disc covers. Those beyond the furthest share of the range get no strength. */
    void project(Arcs discs, Sight sight, float furthest);

    /**
     * Sets each receptor to the strongest of the arcs there. An arc has its full strength across its width, and falls
     * off by the mapping up to the threshold, in degrees, beyond that.
     */
    void paint(Arcs arcs, float threshold, Mapping mapping, Ring ring, float[] map);

    /** The loops over finished maps that go with this kernel. */
    Maps maps();

    /** The vector kernel, unless the JVM lacks its module, the processor lacks vectors or the property forbids it. */
    static Kernel preferred() {
        return "scalar".equals(System.getProperty(PROPERTY)) ? ScalarKernel.INSTANCE : Kernels.FASTEST;
    }
}
