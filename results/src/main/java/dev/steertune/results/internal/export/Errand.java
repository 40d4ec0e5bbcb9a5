package dev.steertune.results.internal.export;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.params.TuningConditions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * What the agent of an example has to do. It goes past a rock to a goal if it can head for one, and else gets away.
 *
 * @param reaches the distance, in the body's reaches, within which it has arrived or beyond which it has got away
 */
record Errand(Tuned.Group group, boolean travels, double reaches) {
    private static final Set<String> TRAVELLERS = Set.of("seek", "arrive", "pursue", "follow-path", "offset-pursuit");

    static Errand of(Tuned tuned) {
        return tuned.groups().stream()
                .filter(Errand::canTravel)
                .findFirst()
                .map(group -> new Errand(group, true, tolerance(group)))
                .orElseGet(() -> new Errand(tuned.groups().get(0), false, 2));
    }

    /** The blanks that the examples of all languages share, with those of one of them. */
    Map<String, String> blanks(Map<String, String> own) {
        Map<String, String> blanks = new LinkedHashMap<>(own);
        blanks.put("SUBJECT", travels ? "target" : "threat");
        blanks.put("PROPERTY", travels ? "Target" : "Threat");
        blanks.put("PLACE", travels ? "30" : "-1");
        blanks.put("DONE", (travels ? "< " : "> ") + Json.digits(reaches));
        blanks.put("ERRAND", travels ? "goes past a rock to its target" : "gets away from a threat");
        return blanks;
    }

    private static boolean canTravel(Tuned.Group group) {
        return group.behaviours().stream()
                .anyMatch(
                        behaviour -> TRAVELLERS.contains(behaviour.path("type").asText()));
    }

    /** An escort is there when it is in its slot, and a body that turns slowly may only circle the spot. */
    private static double tolerance(Tuned.Group group) {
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
