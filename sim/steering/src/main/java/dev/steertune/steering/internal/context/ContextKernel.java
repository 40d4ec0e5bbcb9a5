package dev.steertune.steering.internal.context;

/**
 * The inner loops of context steering. The two implementations do the same float operations in the same order, and
 * combine objects only by a maximum, so they give the same bits at any vector width.
 */
public interface ContextKernel {

    /** Works out the arc that each disc covers. Those beyond the furthest share of the range get no strength. */
    void project(ArcBuffer discs, ArcFalloff profile, float furthest);

    /**
     * Sets each receptor to the strongest of the arcs there. An arc has its full strength across its width, and falls
     * off by the mapping up to the threshold, in degrees, beyond that.
     */
    void paint(ArcBuffer arcs, float threshold, FalloffFunction mapping, Receptors receptors, float[] map);

    /** The loops over finished maps that go with this kernel. */
    MapOperations maps();
}
