package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.internal.geometry.PointGrid;
import dev.steertune.simulator.internal.geometry.Segments;
import java.util.Arrays;

/**
 * A copy of every agent and moving obstacle at the start of the step, in flat arrays sorted by grid cell. So a search
 * for neighbours reads a few short ranges of memory, however large the crowd is.
 */
public final class MoverGrid {
    /** The group of a moving obstacle. */
    static final int NO_GROUP = -2;

    /** The agents, then the moving obstacles. */
    public final Disc[] all;

    final double largestRadius;
    /** The furthest that any of them travels in a step. */
    final double longestStep;

    /** An agent that starts a step with a wider gap than this to anything cannot come into contact with it. */
    public final double contactGap;

    final PointGrid grid;

    // By slot of the grid.
    public final double[] x;
    public final double[] y;
    public final float[] vx;
    public final float[] vy;
    public final double[] radius;
    public final int[] group;
    public final int[] index;

    private final int[] unsorted;
    private final double rowHeight;

    MoverGrid(AgentBody[] agents, double[] moverRanges, ScriptedDisc[] obstacles, double timeStep) {
        all = Arrays.copyOf(agents, agents.length + obstacles.length, Disc[].class);
        System.arraycopy(obstacles, 0, all, agents.length, obstacles.length);
        double largest = 0;
        double fastest = 0;
        double ranges = 0;
        for (Disc disc : all) {
            largest = Math.max(largest, disc.radius);
            fastest = Math.max(
                    fastest, disc instanceof AgentBody agent ? agent.maxSpeed() : ((ScriptedDisc) disc).speed());
            ranges += disc.radius + (disc instanceof AgentBody agent ? moverRanges[agent.index] : 0);
        }
        largestRadius = largest;
        longestStep = fastest * timeStep;
        // A lone agent meets only what stands still. The tenth more keeps a step at full speed short of the gap.
        contactGap = (areSeveral() ? 2 : 1.1) * longestStep + ContactList.SKIN * largest;
        rowHeight = ranges / all.length + largest;
        grid = new PointGrid(all.length);
        x = new double[all.length];
        y = new double[all.length];
        vx = new float[all.length];
        vy = new float[all.length];
        radius = new double[all.length];
        group = new int[all.length];
        index = new int[all.length];
        unsorted = new int[all.length];
    }

    public boolean areSeveral() {
        return all.length > 1;
    }

    public void sort() {
        int count = 0;
        for (int i = 0; i < all.length; i++) {
            if (all[i].present) {
                x[count] = all[i].x;
                y[count] = all[i].y;
                unsorted[count++] = i;
            }
        }
        grid.sort(x, y, count, rowHeight);
        for (int slot = 0; slot < count; slot++) {
            index[slot] = unsorted[grid.pointIn(slot)];
            Disc disc = all[index[slot]];
            x[slot] = disc.x;
            y[slot] = disc.y;
            vx[slot] = (float) disc.vx;
            vy[slot] = (float) disc.vy;
            radius[slot] = disc.radius;
            group[slot] = disc instanceof AgentBody agent ? agent.group : NO_GROUP;
        }
    }

    /** Writes the slots of those whose surface was within reach of a point, and returns how many there are. */
    public int find(double atX, double atY, double reach, int[] found) {
        double widest = reach + largestRadius;
        int left = grid.column(atX - widest);
        int end = grid.column(atX + widest) + 1;
        int top = grid.row(atY + widest);
        int hits = 0;
        for (int row = grid.row(atY - widest); row <= top; row++) {
            int last = grid.firstSlot(row, end);
            for (int slot = grid.firstSlot(row, left); slot < last; slot++) {
                found[hits] = slot;
                hits += Segments.oneIfWithin(x[slot] - atX, y[slot] - atY, reach + radius[slot]);
            }
        }
        return hits;
    }
}
