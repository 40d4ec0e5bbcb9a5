package dev.steertune.simulator.spi.controller;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.steering.Network;
import dev.steertune.steering.spi.Policies;
import java.util.List;
import java.util.Objects;

/** A policy's network as a parameter file holds it. */
public final class NetworkJson {
    private static final String REMEDY = "; restore the file as 'steertune train' wrote it, or train again";
    /** Far beyond any learnt weight. */
    private static final double LARGEST = 1e6;
    /** Weights are written to this fraction, which halves the file. */
    private static final double GRAIN = 1e5;

    private NetworkJson() {}

    public static ObjectNode json(Network network) {
        ObjectNode json = Json.object().put("format", Policies.NETWORK_FORMAT);
        ArrayNode layers = json.putArray("layers");
        for (int i = 0; i < network.layers(); i++) {
            ObjectNode layer = layers.addObject();
            ArrayNode rows = layer.putArray("weights");
            for (float[] row : network.weights(i)) {
                rows.add(json(row));
            }
            layer.set("biases", json(network.biases(i)));
        }
        return json;
    }

    /** Reads the network of a policy with so many controllers. */
    public static Network read(Node node, int choices) {
        if (!node.isMap()) {
            throw node.invalid("a policy needs its weights" + REMEDY);
        }
        node.format(Policies.NETWORK_FORMAT);
        List<Node> layers = node.allowKeys("format", "layers").get("layers").items();
        if (layers.isEmpty()) {
            throw node.get("layers").invalid("a network needs at least one" + REMEDY);
        }
        Network network = null;
        for (int i = 0; i < layers.size(); i++) {
            Node layer = layers.get(i).allowKeys("weights", "biases");
            int inputs = network == null ? Policies.inputs(choices) : network.outputs();
            String why = network == null ? "the features of a policy with " + choices + " controllers" : "its inputs";
            int outputs = i == layers.size() - 1
                    ? choices
                    : Math.max(1, layer.get("biases").items().size());
            float[][] weights = sized(layer.get("weights"), inputs, "rows", why).stream()
                    .map(row -> numbers(row, outputs))
                    .toArray(float[][]::new);
            float[] biases = numbers(layer.get("biases"), outputs);
            network = network == null ? Network.of(weights, biases) : network.then(weights, biases);
        }
        return Objects.requireNonNull(network);
    }

    private static float[] numbers(Node list, int count) {
        List<Node> items = sized(list, count, "numbers", "the layer's outputs");
        float[] numbers = new float[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = (float)
                    items.get(i).number(value -> Math.abs(value) <= LARGEST, "that is not a valid weight" + REMEDY);
        }
        return numbers;
    }

    private static List<Node> sized(Node list, int count, String things, String why) {
        if (list.items().size() != count) {
            throw list.error("has " + list.items().size() + " " + things + ", but " + why + " need " + count + REMEDY);
        }
        return list.items();
    }

    private static ArrayNode json(float[] numbers) {
        ArrayNode json = Json.array();
        for (float number : numbers) {
            json.add(Json.number(Math.rint(number * GRAIN) / GRAIN));
        }
        return json;
    }
}
