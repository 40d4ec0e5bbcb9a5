package dev.steertune.results.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.spi.controller.NetworkJson;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Part;
import java.util.TreeMap;

/** Writes a controller in the standard spelling, which alone the exported runtime reads. */
public final class ControllerJson {
    private ControllerJson() {}

    public static ObjectNode of(ControllerSpec spec) {
        ObjectNode combiner = part(spec.combiner());
        ObjectNode json = Json.object().set("combiner", combiner);
        spec.network().ifPresent(network -> combiner.set("network", NetworkJson.json(network)));
        spec.controllers()
                .forEach(member -> combiner.withArrayProperty("controllers").add(of(member)));
        spec.behaviours()
                .forEach(behaviour -> json.withArrayProperty("behaviours").add(part(behaviour)));
        spec.safety().ifPresent(safety -> json.set("safety", part(safety).without("type")));
        return json;
    }

    private static ObjectNode part(Part part) {
        return Json.object().put("type", part.type()).setAll((ObjectNode)
                StoredJson.toJson(new TreeMap<>(part.values())));
    }
}
