package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Agent;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.spi.math.Degrees;

/** Finds the directions in which an agent could go one reach. They are turns from its target's, in degrees to the left. */
final class DirectionProbe {
    /** In radii: the gap that a free direction leaves. */
    private static final double LEAST_GAP = 0.12;

    /** In radii: the overlap up to which the safety filter would slide the agent past. */
    private static final double GLANCING = 0.4;

    // In degrees: between the directions that it tries, and the last of them.
    private static final double STEP = 10;
    private static final double WIDEST_TURN = 330;

    private final SeparatingLine line = new SeparatingLine();
    private final Vector2 course = new Vector2();
    private final double radius;
    private final double reach;
    private double neededGap;

    // The target's direction in degrees, and how far a course goes.
    private float bearing;
    private double length;

    DirectionProbe(Agent agent) {
        radius = agent.radius();
        reach = agent.reach();
    }

    /** The least turn to a side, from this one on, that is free. For an agent that is shut in, it is straight back. */
    double leastFreeTurn(Perception seen, double side, double from) {
        look(seen);
        for (double turn = from; turn < WIDEST_TURN; turn += STEP) {
            aim(side * turn, LEAST_GAP);
            if (!hitsWall(seen) && !hits(seen.obstacles()) && !hits(seen.neighbours()) && !hits(seen.strangers())) {
                return turn;
            }
        }
        return 180;
    }

    /** Whether a mover is in the straight way to the target. */
    boolean hitsMover(Perception seen) {
        look(seen);
        aim(0, LEAST_GAP);
        return hits(seen.neighbours()) || hits(seen.strangers());
    }

    /** Whether something still is squarely in the straight way. */
    boolean hitsObstacle(Perception seen) {
        look(seen);
        aim(0, -GLANCING);
        return hitsWall(seen) || hits(seen.obstacles());
    }

    void direction(Perception seen, double turn, double size, Vector2 out) {
        look(seen);
        turned(turn, size, out);
    }

    private void look(Perception seen) {
        bearing = Degrees.atan2(seen.target().y(), seen.target().x());
        length = Math.min(reach, seen.target().distance());
    }

    private void turned(double turn, double size, Vector2 out) {
        float angle = Degrees.wrap((float) (bearing + turn));
        out.set((float) (size * Degrees.cos(angle)), (float) (size * Degrees.sin(angle)));
    }

    private void aim(double turn, double radii) {
        neededGap = radii * radius;
        turned(turn, length, course);
        line.setCourse(course.x, course.y);
    }

    private boolean hitsWall(Perception seen) {
        for (int i = 0; i < seen.walls().count(); i++) {
            if (line.findForWall(seen.walls(), i, radius, 2 * reach) && nearsLine()) {
                return true;
            }
        }
        return false;
    }

    private boolean hits(Discs discs) {
        for (int i = 0; i < discs.count(); i++) {
            double touching = radius + discs.radius(i);
            if (line.passesWithin(discs.x(i), discs.y(i), touching + 2 * LEAST_GAP * radius)) {
                line.findForDisc(discs.x(i), discs.y(i), touching);
                if (nearsLine()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A course that leads away from the line never does, however near the agent is. */
    private boolean nearsLine() {
        double approach = line.normalX * course.x + line.normalY * course.y;
        return approach > -1e-6 * reach && line.gap - approach < neededGap;
    }
}
