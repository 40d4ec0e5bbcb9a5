package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Agent;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.StrongestWish;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Waypoints;
import java.util.List;

/**
 * The steering pipeline. The targeter takes the behaviours' strongest wish as the goal; the decomposer looks further
 * along the path for a waypoint in clear sight; the constraints bend the course until it is free; the actuator steers.
 */
public final class Pipeline implements Combiner {
    static final Parameter LOOK_AHEAD = Parameter.log(
                    "lookAhead", Unit.REACH, 3, 0.3, 10, "How far ahead the course must be free.")
            .extremes(Double.NaN, 0.4);
    static final Parameter MARGIN = Parameter.linear(
                    "margin", Unit.RADIUS, 0.4, 0, 2, "The gap that the course must leave.")
            .extremes(0.4, Double.NaN);
    static final Parameter ATTEMPTS = Parameter.integer(
                    "attempts", 6, 1, 16, "How many obstacles it goes round on each side before it gives up.")
            .allowing(1, 100);
    static final Parameter COMMITMENT = Parameter.linear(
            "commitment", Unit.SHARE, 0.5, 0, 1, "How much the heading counts, against the goal, in choosing a side.");
    static final Parameter CORNERING = Parameter.linear(
                    "cornering",
                    Unit.SHARE,
                    0.5,
                    0,
                    0.95,
                    "The share of its speed that it sheds for a right-angled turn.")
            .extremes(1, 0);
    static final Parameter SHORTCUTS = Parameter.flag(
                    "shortcuts", true, "Whether it cuts towards a later waypoint that is in clear sight.")
            .onlyWhen("scenarios", "paths");
    public static final CombinerType TYPE = new CombinerType(
            "pipeline",
            "Picks a goal, finds a sub-goal, bends the course round obstacles, and steers for that.",
            CombinerInput.GOALS,
            List.of(LOOK_AHEAD, MARGIN, ATTEMPTS, COMMITMENT, CORNERING, SHORTCUTS),
            Pipeline::new);

    private final StrongestWish goal = new StrongestWish();
    private final Vector2 course = new Vector2();
    private final Vector2 near = new Vector2();
    private final Vector2 off = new Vector2();
    private final WeightedBehaviours behaviours;
    private final Agent agent;
    private final ObstacleConstraint constraint;
    private final float lookAhead;
    private final float margin;
    private final float commitment;
    private final float cornering;
    private final boolean shortcuts;

    private Pipeline(Settings settings, WeightedBehaviours behaviours) {
        this.behaviours = behaviours;
        agent = settings.agent();
        lookAhead = settings.number(LOOK_AHEAD);
        margin = settings.number(MARGIN);
        commitment = settings.number(COMMITMENT);
        cornering = settings.number(CORNERING);
        shortcuts = settings.flag(SHORTCUTS);
        constraint = new ObstacleConstraint(agent.radius() + margin, settings.integer(ATTEMPTS));
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        goal.clear();
        behaviours.wish(seen, goal);
        course.set(0, 0);
        if (goal.isPresent()) {
            decompose(seen);
            constrain(seen);
        }
        actuate(seen, out);
    }

    /** Only a waypoint within the look-ahead can be known to be in clear sight. */
    private void decompose(Perception seen) {
        course.set(goal.x(), goal.y());
        Waypoints path = seen.path();
        boolean onPath =
                goal.x() == seen.target().x() && goal.y() == seen.target().y();
        for (int i = path.count() - 1; shortcuts && onPath && i > Waypoints.TARGET; i--) {
            float distance = near.set(path.x(i), path.y(i)).length();
            if (distance <= lookAhead && constraint.isFree(seen, near.setLength(1), distance)) {
                course.set(path.x(i), path.y(i));
                return;
            }
        }
    }

    private void constrain(Perception seen) {
        float length = Math.min(course.length(), lookAhead);
        if (constraint.isFree(seen, course.setLength(1), length)) {
            return;
        }
        float side = agent.isFiltered() ? constraint.sideForMover(seen, agent.hand()) : 0;
        if (side != 0 && constraint.find(seen, near.set(course.x, course.y), length, side)) {
            course.set(near.x, near.y);
            return;
        }
        float away = Float.NEGATIVE_INFINITY;
        float nearScore =
                constraint.find(seen, near.set(course.x, course.y), length, agent.hand()) ? score(near, seen) : away;
        float offScore =
                constraint.find(seen, off.set(course.x, course.y), length, -agent.hand()) ? score(off, seen) : away;
        if (nearScore == away && offScore == away) {
            constraint.slideAlongNearest(seen, course, length);
        } else {
            Vector2 chosen = offScore > nearScore + 1e-5f ? off : near;
            course.set(chosen.x, chosen.y);
        }
    }

    private float score(Vector2 detour, Perception seen) {
        float towardGoal = detour.x * course.x + detour.y * course.y;
        float towardHeading = detour.x * seen.heading().x + detour.y * seen.heading().y;
        return (1 - commitment) * towardGoal + commitment * towardHeading;
    }

    private void actuate(Perception seen, Vector2 out) {
        float straightness = Math.max(0, course.x * seen.heading().x + course.y * seen.heading().y);
        agent.accelerateTo(
                out.set(course.x, course.y).scale(goal.speed() * (1 - cornering * (1 - straightness))), seen);
    }

    @Override
    public float range(Sense sense) {
        return sense == Sense.PICKUPS ? 0 : lookAhead + margin;
    }
}
