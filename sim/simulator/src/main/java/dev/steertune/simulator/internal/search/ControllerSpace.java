package dev.steertune.simulator.internal.search;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;
import java.util.List;

/** A controller whose values are partly searched. */
record ControllerSpace(PartSpace combiner, List<PartSpace> behaviours) {
    ObjectNode json(double[] values) {
        ObjectNode json = Json.object().set("combiner", combiner.json(values));
        ArrayNode list = json.putArray("behaviours");
        behaviours.forEach(behaviour -> list.add(behaviour.json(values)));
        return json;
    }
}
