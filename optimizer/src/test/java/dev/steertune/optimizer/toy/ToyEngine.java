package dev.steertune.optimizer.toy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.List;

/** An engine whose episodes are a formula. A scenario is a map, written in the job or in a file. */
abstract class ToyEngine implements Engine {
    record Scene(String name, String json, Node node) implements Scenario {}

    record Space(String name, List<Dimension> dimensions) implements SearchSpace {
        @Override
        public ObjectNode parameterFile(double[] values) {
            ObjectNode file = Json.object().put("combiner", name);
            for (int i = 0; i < values.length; i++) {
                file.set(dimensions.get(i).name(), Json.number(values[i]));
            }
            return file;
        }
    }

    static Dimension real(String name, Dimension.Scale scale, double min, double max, double start) {
        return new Dimension(name, "", name, scale, min, max, List.of(), start, List.of());
    }

    @Override
    public int simulationVersion() {
        return Integer.getInteger("toy.version", 1);
    }

    @Override
    public List<Scenario> scenarios(Node entry) {
        return List.of(scenario(entry.isMap() ? entry : Documents.read(entry.path())));
    }

    @Override
    public Scenario scenario(Node scenario) {
        return new Scene(scenario.get("name").text(), Json.line(scenario.toJson()), scenario);
    }
}
