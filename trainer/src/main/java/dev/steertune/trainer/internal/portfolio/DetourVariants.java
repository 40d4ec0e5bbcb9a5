package dev.steertune.trainer.internal.portfolio;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.steering.spi.Declarations;
import dev.steertune.steering.spi.Policies;
import java.util.List;
import java.util.Set;

/**
 * Derives controllers that go around their target. Tuned controllers all head for it, so none of them can leave a dead
 * end.
 */
final class DetourVariants {
    /** In degrees off the target: one that still gains on it, and one that gives ground. */
    static final List<Integer> ANGLES = List.of(60, 110);

    private DetourVariants() {}

    /** A copy of a parameter file in which these groups make a detour where they would approach their target. */
    static JsonNode of(JsonNode parameters, Set<String> groups, int angle) {
        JsonNode file = parameters.deepCopy();
        for (String group : groups) {
            if (file.path("controllers").path(group) instanceof ObjectNode controller) {
                controller.set("behaviours", turned(controller.path("behaviours"), angle));
            }
        }
        return file;
    }

    /** The detour takes the first approach's place, weight and rank, and any other approach goes. */
    private static ArrayNode turned(JsonNode behaviours, int angle) {
        ArrayNode turned = Json.array();
        boolean placed = false;
        for (JsonNode behaviour : behaviours) {
            if (!Policies.APPROACHES.contains(behaviour.path("type").asText())) {
                turned.add(behaviour);
            } else if (!placed) {
                ObjectNode detour = turned.addObject().put("type", "detour");
                Declarations.OF_EVERY_BEHAVIOUR.forEach(
                        common -> detour.set(common.name(), behaviour.get(common.name())));
                detour.put("angle", angle);
                placed = true;
            }
        }
        return turned;
    }
}
