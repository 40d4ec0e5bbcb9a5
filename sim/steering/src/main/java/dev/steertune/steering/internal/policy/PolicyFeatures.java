package dev.steertune.steering.internal.policy;

import dev.steertune.steering.Body;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.internal.math.FloatMath;
import java.util.Arrays;

/**
 * What a policy sees: numbers between about -1 and 1, in the agent's own {@link LocalFrame} and free of units. In order:
 * {@link ObstacleFeatures}, {@link MoverFeatures}, the goal, the threat, its own motion, and a 1 for the controller that it last chose.
 * Whatever is absent gives zeros.
 */
public final class PolicyFeatures {
    /** A stored network's {@code format}. Other features need another number, with these kept for the old one. */
    public static final int FORMAT = 1;

    /** Nearness, direction and velocity. */
    private static final int GOAL = ObstacleFeatures.COUNT + MoverFeatures.COUNT;
    /** Nearness and direction. */
    private static final int THREAT = GOAL + 5;
    /** Speed; recent speed towards the goal; and recent headway, which is low for an agent that goes to and fro. */
    private static final int MOTION = THREAT + 3;

    private static final int LAST_CHOICE = MOTION + 3;

    /** In reaches: the distance at which a nearness is a half, and that over which "recent" is taken at full speed. */
    private static final double SCALE = 4;

    private final LocalFrame frame = new LocalFrame();
    private final Vector2 meanVelocity = new Vector2();
    private final ObstacleFeatures obstacles;
    private final MoverFeatures movers;
    private final float[] values;
    private final float maxSpeed;
    private final float halfway;
    private final float forgetting;
    private float meanClosing;

    PolicyFeatures(Body body, float range, double period, int choices) {
        maxSpeed = (float) body.maxSpeed();
        halfway = (float) (SCALE * body.reach());
        forgetting = (float) Math.min(1, period * body.maxSpeed() / (SCALE * body.reach()));
        obstacles = new ObstacleFeatures(frame, (float) body.radius(), range);
        movers = new MoverFeatures(frame, (float) body.radius(), maxSpeed, range);
        values = new float[count(choices)];
    }

    /** How many there are for a policy of so many controllers. */
    public static int count(int choices) {
        return LAST_CHOICE + choices;
    }

    /** To be called once a period. The goal is the target, or else the leader. */
    float[] of(Perception seen, int lastChoice) {
        Subject goal = seen.target().isPresent() ? seen.target() : seen.leader();
        frame.set(seen.heading(), goal.isPresent() ? goal : seen.threat());
        Arrays.fill(values, 0);
        obstacles.write(seen, goal, values);
        movers.write(seen, values);
        if (goal.isPresent()) {
            place(goal, GOAL);
            values[GOAL + 3] = pace(frame.ahead(goal.vx(), goal.vy()), maxSpeed);
            values[GOAL + 4] = pace(frame.aside(goal.vx(), goal.vy()), maxSpeed);
        }
        if (seen.threat().isPresent()) {
            place(seen.threat(), THREAT);
        }
        writeMotion(seen.velocity());
        values[LAST_CHOICE + lastChoice] = 1;
        return values;
    }

    void reset() {
        meanVelocity.set(0, 0);
        meanClosing = 0;
    }

    /** A speed as a share of the agent's own limit. The cap keeps a teleport from swamping the network. */
    static float pace(float speed, float maxSpeed) {
        return FloatMath.clamp(speed / maxSpeed, -2, 2);
    }

    private void place(Subject subject, int at) {
        float distance = subject.distance();
        values[at] = halfway / (halfway + distance);
        if (distance > 0) {
            values[at + 1] = frame.ahead(subject.x(), subject.y()) / distance;
            values[at + 2] = frame.aside(subject.x(), subject.y()) / distance;
        }
    }

    private void writeMotion(Vector2 velocity) {
        float closing = frame.ahead(velocity.x, velocity.y) * values[GOAL + 1]
                + frame.aside(velocity.x, velocity.y) * values[GOAL + 2];
        meanClosing += forgetting * (closing - meanClosing);
        meanVelocity.add(forgetting * (velocity.x - meanVelocity.x), forgetting * (velocity.y - meanVelocity.y));
        values[MOTION] = pace(velocity.length(), maxSpeed);
        values[MOTION + 1] = pace(meanClosing, maxSpeed);
        values[MOTION + 2] = pace(meanVelocity.length(), maxSpeed);
    }
}
