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
import java.util.Map;

/**
 * What the agent of an example has to do. It goes past a rock to a goal if it can head for one, and else gets away.
 *
 * @param reaches the distance, in the body's reaches, within which it has arrived or beyond which it has got away
 */
record ExampleGoal(ExportedParameters.Group group, boolean travels, double reaches) {

    static ExampleGoal of(ExportedParameters tuned) {
        return tuned.groups().stream()
                .filter(ExampleGoal::canTravel)
                .findFirst()
                .map(group -> new ExampleGoal(group, true, tolerance(group)))
                .orElseGet(() -> new ExampleGoal(tuned.groups().get(0), false, 2));
    }

    /** The placeholders that the examples of all languages share, with those of one of them. */
    Map<String, String> placeholders(Map<String, String> own) {
        Map<String, String> placeholders = new LinkedHashMap<>(own);
        placeholders.put("SUBJECT", travels ? "target" : "threat");
        placeholders.put("PROPERTY", travels ? "Target" : "Threat");
        placeholders.put("PLACE", travels ? "30" : "-1");
        placeholders.put("DONE", (travels ? "< " : "> ") + Json.digits(reaches));
        placeholders.put("GOAL", travels ? "goes past a rock to its target" : "gets away from a threat");
        return placeholders;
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
        double slot = 0;
        for (JsonNode behaviour : group.behaviours()) {
            double ahead = behaviour.path("ahead").asDouble();
            double left = behaviour.path("left").asDouble();
            slot = Math.max(slot, Math.sqrt(ahead * ahead + left * left));
        }
        TuningConditions tunedFor = group.tunedFor();
        double turningRadius = tunedFor.body().maxSpeed() / Math.toRadians(tunedFor.maxTurnRate());
        return 1 + Math.ceil((slot + turningRadius) / tunedFor.body().reach());
    }
}
