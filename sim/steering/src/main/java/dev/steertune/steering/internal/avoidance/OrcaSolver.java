package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Agent;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;

/**
 * Finds the velocity nearest to a preferred one that hits nothing within a horizon, if every other agent does the same:
 * van den Berg, Guy, Lin and Manocha, "Reciprocal n-Body Collision Avoidance". Still obstacles are hard constraints.
 */
public final class OrcaSolver {
    /** The share of a small gap that it keeps as its margin. */
    private static final double GIVE = 0.8;

    private final LinearProgram program = new LinearProgram();
    private final SeparatingLine line = new SeparatingLine();
    private final VelocityObstacle moving;
    private final VelocityObstacle still;
    private final boolean filtered;
    private final double radius;
    private final double margin;
    private final double maxSpeed;
    private final double obstacleHorizon;
    private final double obstacleRange;
    private final double moverRange;

    // The nearest movers, in order. Strangers are numbered after the neighbours.
    private final int[] nearest;
    private final double[] squaredDistances;
    private int count;

    private double vx;
    private double vy;

    public OrcaSolver(
            Agent agent, double responseTime, double horizon, double obstacleHorizon, double margin, int neighbours) {
        filtered = agent.isFiltered();
        radius = agent.radius();
        maxSpeed = agent.maxSpeed();
        this.margin = margin;
        this.obstacleHorizon = Math.max(obstacleHorizon, agent.interval());
        double partingTime = Math.max(agent.interval(), responseTime);
        moving = new VelocityObstacle(Math.max(horizon, agent.interval()), partingTime, agent.hand());
        still = new VelocityObstacle(this.obstacleHorizon, partingTime, agent.hand());
        obstacleRange = margin + maxSpeed * this.obstacleHorizon;
        moverRange = margin + 2 * maxSpeed * Math.max(horizon, agent.interval());
        nearest = new int[neighbours];
        squaredDistances = new double[neighbours];
    }

    public double obstacleRange() {
        return obstacleRange;
    }

    public double moverRange() {
        return moverRange;
    }

    /** Replaces the preferred velocity with the chosen one. */
    public void solve(Perception seen, Vector2 velocity) {
        vx = seen.velocity().x;
        vy = seen.velocity().y;
        program.clear();
        addCircles(seen.obstacles());
        line.setCourse(vx * obstacleHorizon, vy * obstacleHorizon);
        for (int i = 0; i < seen.walls().count(); i++) {
            if (line.findForWall(seen.walls(), i, radius, obstacleRange)) {
                addHard(line.normalX, line.normalY, (line.gap - marginAt(line.gap)) / obstacleHorizon);
            }
        }
        program.harden();
        count = 0;
        int neighbours = seen.neighbours().count();
        keepNearest(seen.neighbours(), 0);
        keepNearest(seen.strangers(), neighbours);
        for (int k = 0; k < count; k++) {
            boolean own = nearest[k] < neighbours;
            addMover(
                    own ? seen.neighbours() : seen.strangers(),
                    own ? nearest[k] : nearest[k] - neighbours,
                    squaredDistances[k]);
        }
        if (program.solve(maxSpeed, velocity.x, velocity.y)) {
            velocity.set((float) program.planes.x, (float) program.planes.y);
        } else {
            velocity.set(0, 0);
        }
    }

    private void addCircles(Discs circles) {
        for (int i = 0; i < circles.count(); i++) {
            double squared = squaredWithin(circles, i, obstacleRange);
            if (squared >= 0) {
                double touching = radius + circles.radius(i);
                still.find(circles.x(i), circles.y(i), touching + marginAt(Math.sqrt(squared) - touching), vx, vy);
                addHard(still.normalX, still.normalY, still.normalX * vx + still.normalY * vy + still.slack);
            }
        }
    }

    /** With a safety filter to keep it clear, it gives up some of its margin in a narrow gap or a press. */
    private double marginAt(double gap) {
        return filtered && margin > GIVE * gap ? GIVE * gap : margin;
    }

    /** Standing still always meets these, so they can be met together. */
    private void addHard(double normalX, double normalY, double limit) {
        program.planes.add(normalX, normalY, limit > 0 ? limit : 0);
    }

    private void addMover(Discs movers, int i, double squared) {
        double touching = radius + movers.radius(i);
        moving.find(
                movers.x(i),
                movers.y(i),
                touching + marginAt(Math.sqrt(squared) - touching),
                vx - movers.vx(i),
                vy - movers.vy(i));
        double share = movers.givesWay(i) ? 0.5 : 1;
        double limit = moving.normalX * vx + moving.normalY * vy + share * moving.slack;
        if (limit < maxSpeed) {
            program.planes.add(moving.normalX, moving.normalY, limit);
        }
    }

    private void keepNearest(Discs movers, int firstNumber) {
        for (int i = 0; i < movers.count(); i++) {
            double squared = squaredWithin(movers, i, moverRange);
            if (squared >= 0 && (count < nearest.length || squared < squaredDistances[count - 1])) {
                count = Math.min(count + 1, nearest.length);
                int at = count - 1;
                while (at > 0 && squared < squaredDistances[at - 1]) {
                    nearest[at] = nearest[at - 1];
                    squaredDistances[at] = squaredDistances[at - 1];
                    at--;
                }
                nearest[at] = firstNumber + i;
                squaredDistances[at] = squared;
            }
        }
    }

    /** The squared distance to a disc's centre, or -1 if its gap is beyond the range. */
    private double squaredWithin(Discs discs, int i, double range) {
        double x = discs.x(i);
        double y = discs.y(i);
        double within = radius + range + discs.radius(i);
        return x * x + y * y < within * within ? x * x + y * y : -1;
    }
}
