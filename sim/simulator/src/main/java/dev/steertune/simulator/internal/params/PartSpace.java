package dev.steertune.simulator.internal.params;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.internal.file.Json;
import java.util.List;

/** A combiner or behaviour whose values are partly searched. */
record PartSpace(String type, List<Slot> slots) {
    ObjectNode json(double[] values) {
        ObjectNode json = Json.object().put("type", type);
        for (Slot slot : slots) {
            json.set(slot.parameter().name(), Values.json(slot.parameter(), slot.valueIn(values)));
        }
        return json;
    }
}
