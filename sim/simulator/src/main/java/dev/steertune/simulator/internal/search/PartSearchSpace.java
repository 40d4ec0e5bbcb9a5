package dev.steertune.simulator.internal.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.controller.ParameterValues;
import dev.steertune.simulator.spi.document.Json;
import java.util.List;

/** A combiner or behaviour whose values are partly searched. */
record PartSearchSpace(String type, List<ParameterSlot> slots) {
    ObjectNode json(double[] values) {
        ObjectNode json = Json.object().put("type", type);
        for (ParameterSlot slot : slots) {
            json.set(slot.parameter().name(), ParameterValues.json(slot.parameter(), slot.valueIn(values)));
        }
        return json;
    }
}
