package dev.steertune.benchmarks.internal;

import com.badlogic.gdx.ai.GdxAI;
import com.badlogic.gdx.ai.steer.Proximity;
import com.badlogic.gdx.ai.steer.Steerable;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;

/** Our own grid behind gdx-ai's {@link Proximity}. As {@code RadiusProximity} does, it searches once a frame. */
final class GdxGrid {
    private final Array<GdxBody> bodies;
    private final PointGrid grid;
    private final double[] x;
    private final double[] y;
    private final GdxBody[] sorted;
    private final GdxBody[] found;
    private final float largestRadius;

    GdxGrid(Array<GdxBody> bodies) {
        this.bodies = bodies;
        grid = new PointGrid(bodies.size);
        x = new double[bodies.size];
        y = new double[bodies.size];
        sorted = new GdxBody[bodies.size];
        found = new GdxBody[bodies.size];
        largestRadius = bodies.first().getBoundingRadius();
        sort();
    }

    void sort() {
        for (int i = 0; i < bodies.size; i++) {
            x[i] = bodies.get(i).getPosition().x;
            y[i] = bodies.get(i).getPosition().y;
        }
        grid.sort(x, y, bodies.size, BenchmarkScenarios.SIGHT + largestRadius);
        for (int slot = 0; slot < bodies.size; slot++) {
            sorted[slot] = bodies.get(grid.pointIn(slot));
        }
    }

    Proximity<Vector2> around(GdxBody agent) {
        return new Near(agent);
    }

    private final class Near implements Proximity<Vector2> {
        private Steerable<Vector2> owner;
        private float searchedAt = -1;
        private int count;

        Near(GdxBody owner) {
            this.owner = owner;
        }

        @Override
        public int findNeighbors(ProximityCallback<Vector2> callback) {
            if (searchedAt != GdxAI.getTimepiece().getTime()) {
                searchedAt = GdxAI.getTimepiece().getTime();
                search(owner.getPosition());
            }
            int accepted = 0;
            for (int i = 0; i < count; i++) {
                accepted += callback.reportNeighbor(found[i]) ? 1 : 0;
            }
            return accepted;
        }

        private void search(Vector2 at) {
            count = 0;
            double widest = BenchmarkScenarios.SIGHT + largestRadius;
            int left = grid.column(at.x - widest);
            int end = grid.column(at.x + widest) + 1;
            int top = grid.row(at.y + widest);
            for (int row = grid.row(at.y - widest); row <= top; row++) {
                int last = grid.firstSlot(row, end);
                for (int slot = grid.firstSlot(row, left); slot < last; slot++) {
                    float range = (float) BenchmarkScenarios.SIGHT + sorted[slot].getBoundingRadius();
                    if (at.dst2(sorted[slot].getPosition()) < range * range && sorted[slot] != owner) {
                        found[count++] = sorted[slot];
                    }
                }
            }
        }

        @Override
        public Steerable<Vector2> getOwner() {
            return owner;
        }

        @Override
        public void setOwner(Steerable<Vector2> owner) {
            this.owner = owner;
        }
    }
}
