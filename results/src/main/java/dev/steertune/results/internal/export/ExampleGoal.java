package dev.steertune.results.internal.export;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.params.TuningConditions;
import dev.steertune.steering.Body;
import dev.steertune.steering.Controller;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Part;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.spi.Declarations;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What the agent of an example has to do. It goes to a goal if it can head for one, and else gets away.
 *
 * @param reaches the distance, in the body's reaches, within which it has arrived
 */
record ExampleGoal(ExportedParameters.Group group, boolean travels, double reaches) {
    private static final Pattern MEMBER = Pattern.compile("\\.[a-z]");

    static ExampleGoal of(ExportedParameters tuned) {
        return tuned.groups().stream()
                .filter(ExampleGoal::canTravel)
                .findFirst()
                .map(group -> new ExampleGoal(group, true, tolerance(group)))
                .orElseGet(() -> new ExampleGoal(tuned.groups().get(0), false, 0));
    }

    /** The placeholders that the examples of all languages share, with those of one of them. */
    Map<String, String> placeholders(ExportTarget language, Map<String, String> own) {
        Map<String, String> placeholders = new LinkedHashMap<>(own);
        String arrived = language == ExportTarget.JAVA ? "agent.arrived()" : "agent.arrived";
        placeholders.put("TASK", spelled(task(), language));
        placeholders.put("DONE", travels ? spelled(arrived, language) : "x * x + y * y > reach * reach");
        placeholders.put("GOAL", travels ? "finds its way round a wall and a rock" : "gets away from a threat");
        return placeholders;
    }

    /** One that keeps a slot beside its target would never pass a waypoint, so it gets a leader. */
    private String task() {
        String distance = Json.digits(reaches) + " * reach";
        if (!travels) {
            return "agent.flee(crowd.addMover(-2 * reach, 0, reach / 2))";
        }
        return slotDistance(group) > 0
                ? "agent.escort(crowd.addMover(30 * reach, 0, 0), 0, " + distance + ")"
                : "agent.goTo(30 * reach, 0, " + distance + ")";
    }

    private static String spelled(String code, ExportTarget language) {
        return language == ExportTarget.CSHARP
                ? MEMBER.matcher(code).replaceAll(start -> start.group().toUpperCase(Locale.ROOT))
                : code;
    }

    private static boolean canTravel(ExportedParameters.Group group) {
        return group.behaviours().stream()
                .anyMatch(behaviour -> headsForTarget(
                        behaviour.path("type").asText(), group.tunedFor().body()));
    }

    /** Tries the behaviour alone: it must do nothing without a target, and go straight for one that is far away. */
    private static boolean headsForTarget(String behaviour, Body body) {
        if (!Declarations.isBuiltIn(behaviour)) {
            return false;
        }
        Controller controller = ControllerSpec.of(Part.of("blend"), Part.of(behaviour))
                .forBody(body, 1)
                .create(0);
        Perception seen = new Perception();
        Vector2 force = new Vector2();
        controller.steer(seen, force);
        boolean idle = force.isZero();
        seen.target().set((float) (100 * body.reach()), 0);
        controller.steer(seen, force);
        return idle && force.x > 2 * Math.abs(force.y);
    }

    /** An escort is there when it is in its slot, and a body that turns slowly may only circle the spot. */
    private static double tolerance(ExportedParameters.Group group) {
        TuningConditions tunedFor = group.tunedFor();
        double turningRadius = tunedFor.body().maxSpeed() / Math.toRadians(tunedFor.maxTurnRate());
        return 1
                + Math.ceil(
                        (slotDistance(group) + turningRadius) / tunedFor.body().reach());
    }

    private static double slotDistance(ExportedParameters.Group group) {
        double slot = 0;
        for (JsonNode behaviour : group.behaviours()) {
            double ahead = behaviour.path("ahead").asDouble();
            double left = behaviour.path("left").asDouble();
            slot = Math.max(slot, Math.sqrt(ahead * ahead + left * left));
        }
        return slot;
    }
}
