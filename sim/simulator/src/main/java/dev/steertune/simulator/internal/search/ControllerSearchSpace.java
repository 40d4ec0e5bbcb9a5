package dev.steertune.simulator.internal.search;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.internal.controller.ControllerReader;
import dev.steertune.simulator.spi.document.Json;
import java.util.List;
import java.util.Optional;

/**
 * A controller whose values are partly searched.
 *
 * @param startsUnfiltered whether the user's own controller, which is the baseline, has no safety filter
 */
record ControllerSearchSpace(
        PartSearchSpace combiner,
        List<PartSearchSpace> behaviours,
        Optional<PartSearchSpace> safety,
        boolean startsUnfiltered) {
    ObjectNode json(double[] values, boolean atStart) {
        ObjectNode json = Json.object().set("combiner", combiner.json(values));
        ArrayNode list = json.putArray("behaviours");
        behaviours.forEach(behaviour -> list.add(behaviour.json(values)));
        if (safety.isPresent() && !(atStart && startsUnfiltered)) {
            json.set(ControllerReader.SAFETY, safety.get().json(values).without("type"));
        }
        return json;
    }
}
