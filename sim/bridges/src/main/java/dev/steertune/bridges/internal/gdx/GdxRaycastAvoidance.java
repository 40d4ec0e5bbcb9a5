package dev.steertune.bridges.internal.gdx;

import com.badlogic.gdx.ai.steer.behaviors.RaycastObstacleAvoidance;
import com.badlogic.gdx.ai.steer.utils.RayConfiguration;
import com.badlogic.gdx.ai.steer.utils.rays.CentralRayWithWhiskersConfiguration;
import com.badlogic.gdx.ai.steer.utils.rays.ParallelSideRayConfiguration;
import com.badlogic.gdx.ai.steer.utils.rays.SingleRayConfiguration;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Unit;
import java.util.List;
import java.util.Set;

/** RaycastObstacleAvoidance with each of gdx-ai's three sets of rays. */
final class GdxRaycastAvoidance {
    private enum Layout {
        WHISKERS,
        PARALLEL,
        SINGLE
    }

    private static final Parameter LAYOUT = Parameter.choice("rays", Layout.WHISKERS, "Which rays it casts.");
    private static final Parameter LENGTH =
            Parameter.log("rayLength", Unit.REACH, 2, 0.3, 8, "The length of the rays that point ahead.");
    private static final Parameter WHISKER_LENGTH = Parameter.log(
                    "whiskerLength", Unit.REACH, 1, 0.2, 5, "The length of the two whiskers.")
            .onlyWhen("rays", "whiskers");
    private static final Parameter WHISKER_ANGLE = Parameter.linear(
                    "whiskerAngle", Unit.DEGREES, 35, 5, 90, "Their angle to the central ray.")
            .onlyWhen("rays", "whiskers");
    private static final Parameter SIDE_OFFSET = Parameter.linear(
                    "sideOffset", Unit.RADIUS, 1, 0.2, 2.5, "How far to each side the two rays start.")
            .onlyWhen("rays", "parallel");
    private static final Parameter MARGIN = Parameter.log(
                    "distanceFromBoundary", Unit.RADIUS, 2, 0.1, 30, "How far from what it hit it aims.")
            .allowing(0, Double.POSITIVE_INFINITY);

    static final GdxBehaviourType TYPE = new GdxBehaviourType(
            "raycast-obstacle-avoidance",
            Set.of(GdxBehaviourInput.RAYCASTER),
            List.of(LAYOUT, LENGTH, WHISKER_LENGTH, WHISKER_ANGLE, SIDE_OFFSET, MARGIN),
            (seen, values) -> new RaycastObstacleAvoidance<>(seen.owner, rays(seen, values), seen, values.of(MARGIN)),
            values -> "new RaycastObstacleAvoidance<Vector2>(\nowner,\n" + source(values)
                    + ",\nraycaster,\n${distanceFromBoundary})");

    private GdxRaycastAvoidance() {}

    /** How far from the agent's centre a ray can end. */
    static float reach(GdxParameterValues values) {
        return switch (values.choice(LAYOUT)) {
            case "whiskers" -> Math.max(values.of(LENGTH), values.of(WHISKER_LENGTH));
            case "parallel" -> values.of(LENGTH) + values.of(SIDE_OFFSET);
            default -> values.of(LENGTH);
        };
    }

    private static RayConfiguration<Vector2> rays(GdxPerception seen, GdxParameterValues values) {
        return switch (values.choice(LAYOUT)) {
            case "whiskers" ->
                new CentralRayWithWhiskersConfiguration<>(
                        seen.owner,
                        values.of(LENGTH),
                        values.of(WHISKER_LENGTH),
                        values.of(WHISKER_ANGLE) * MathUtils.degreesToRadians);
            case "parallel" ->
                new ParallelSideRayConfiguration<>(seen.owner, values.of(LENGTH), values.of(SIDE_OFFSET));
            default -> new SingleRayConfiguration<>(seen.owner, values.of(LENGTH));
        };
    }

    private static String source(GdxParameterValues values) {
        return switch (values.choice(LAYOUT)) {
            case "whiskers" -> """
                    new CentralRayWithWhiskersConfiguration<Vector2>(
                            owner, ${rayLength}, ${whiskerLength}, ${whiskerAngle} * MathUtils.degreesToRadians)""";
            case "parallel" -> "new ParallelSideRayConfiguration<Vector2>(owner, ${rayLength}, ${sideOffset})";
            default -> "new SingleRayConfiguration<Vector2>(owner, ${rayLength})";
        };
    }
}
