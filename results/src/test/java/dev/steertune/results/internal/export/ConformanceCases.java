package dev.steertune.results.internal.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.NetworkJson;
import dev.steertune.simulator.spi.controller.ParameterValues;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Body;
import dev.steertune.steering.Network;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.spi.Declarations;
import dev.steertune.steering.spi.Policies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded random controllers that use all that the catalogue holds, each with a scene to play, as one parameter file. */
final class ConformanceCases {
    record Sample(String group, PreparedScenario scene, Body body) {}

    private static final List<String> SCENES = List.of(
            "tasks/route",
            "tasks/escort",
            "tasks/survive",
            "tasks/catch",
            "tasks/tag",
            "tasks/flock",
            "tasks/collect",
            "tasks/rest",
            "paper/d-holes-in-walls",
            "traps/corner",
            "traps/equilibrium");
    /** In pixels, with a target, a threat and a path at once. */
    private static final String AMBUSH = """
            name: ambush
            timeStep: 0.02
            timeLimit: 10
            obstacles: [{type: circle, center: [150, 20], radius: 30}, {type: wall, from: [260, -40], to: [250, 90]}]
            agents:
              - start: [0, 0]
                threat: bandit
                body: {radius: 12, maxSpeed: 160, maxAcceleration: 900}
                route: {waypoints: [[420, 10]], tolerance: 10, plan: true}
              - group: bandit
                start: [380, 160]
                body: {radius: 14, maxSpeed: 90, maxAcceleration: 400}
                route: {waypoints: [[0, -60]], tolerance: 10}
                controller: {combiner: {type: context}, behaviours: [{type: seek}]}
            """;

    private static final SteeringTypes VOCABULARY = BuiltinSteeringTypes.INSTANCE;

    final List<Sample> all = new ArrayList<>();
    final ObjectNode file = Json.object().put("format", 1).put("engine", "builtin");

    private final Random random = new Random(Long.getLong("steertune.seed", 1));
    private final List<String> behaviours = List.copyOf(VOCABULARY.behaviours().keySet());

    ConformanceCases() {
        file.putObject("tunedFor").put("timeStep", 0.05).set("body", json(new Body(1, 1, 1)));
        Stream<Node> files = SCENES.stream()
                .map(name -> Documents.read(Toolchains.ROOT.resolve("configs/scenarios/" + name + ".yaml")));
        for (Node scenario : Stream.concat(files, Stream.of(Documents.parse(AMBUSH, "ambush", Toolchains.ROOT)))
                .toList()) {
            PreparedScenario scene = PreparedScenario.read(scenario);
            Body body = scene.spec().agentSpecs().stream()
                    .filter(agentSpec -> agentSpec.controller().isEmpty())
                    .map(AgentSpec::body)
                    .findFirst()
                    .orElseThrow();
            add(scene, body, controller("blend", behaviours, body));
            for (String combiner : VOCABULARY.combiners().keySet()) {
                // Context steering has the most choices, and the pipeline the most branches.
                for (int i = combiner.equals("context") ? 4 : combiner.equals("pipeline") ? 2 : 1; i > 0; i--) {
                    add(scene, body, controller(combiner, some(random.nextInt(6)), body));
                }
            }
            add(scene, body, policy(body));
        }
    }

    private void add(PreparedScenario scene, Body body, ObjectNode controller) {
        String group = controller.at("/combiner/type").asText() + " in " + scene.name() + " " + all.size();
        if (all.size() % 3 != 0) {
            controller.set(
                    "safety",
                    part("safety", Declarations.SAFETY.parameters(), body).without("type"));
        }
        all.add(new Sample(group, scene, body));
        file.withObjectProperty("controllers").set(group, controller);
        file.withObject("/tunedFor/bodies").set(group, json(body));
    }

    /** Seek is always among them, so that the agent gets about and the recording can change its weight. */
    private List<String> some(int count) {
        List<String> shuffled = new ArrayList<>(behaviours);
        Collections.shuffle(shuffled, random);
        return Stream.concat(shuffled.stream().limit(count), Stream.of("seek")).toList();
    }

    private ObjectNode controller(String combiner, List<String> behaviours, Body body) {
        ObjectNode json = Json.object()
                .set("combiner", part(combiner, VOCABULARY.combiners().get(combiner), body));
        for (String behaviour : behaviours) {
            json.withArrayProperty("behaviours")
                    .add(part(behaviour, VOCABULARY.behaviours().get(behaviour), body));
        }
        return json;
    }

    private ObjectNode policy(Body body) {
        ObjectNode combiner =
                part(Policies.NAME, Policies.PARAMETERS, body).put("period", random.nextDouble(0.02, 0.2));
        ArrayNode members = combiner.putArray("controllers");
        VOCABULARY.combiners().keySet().forEach(name -> members.add(controller(name, some(2), body)));
        // One has more weights than a Java method could hold as numbers.
        int width = all.size() < 20 ? 96 : 12;
        Network network = Network.of(weights(Policies.inputs(members.size()), width), weights(1, width)[0])
                .then(weights(width, width), weights(1, width)[0])
                .then(weights(width, members.size()), new float[members.size()]);
        combiner.set("network", NetworkJson.json(network));
        return Json.object().set("combiner", combiner);
    }

    /** Each column sums to zero, so that no output wins whatever the inputs are. */
    private float[][] weights(int inputs, int outputs) {
        float[][] weights = new float[inputs][outputs];
        for (int j = 0; j < outputs; j++) {
            for (int i = 0; i < inputs; i++) {
                float weight = (float) random.nextGaussian();
                weights[i][j] += weight;
                weights[(i + 1) % inputs][j] -= inputs > 1 ? weight : 0.9f * weight;
            }
        }
        return weights;
    }

    /** Some values are left out, which an export has to fill in. */
    private ObjectNode part(String type, List<Parameter> parameters, Body body) {
        ObjectNode part = Json.object().put("type", type);
        for (Parameter parameter : parameters) {
            if (random.nextInt(6) > 0) {
                part.set(parameter.name(), ParameterValues.json(parameter, value(parameter, body)));
            }
        }
        return part;
    }

    private double value(Parameter parameter, Body body) {
        double min = parameter.min();
        double max = parameter.max() > min ? parameter.max() : min + 0.2;
        return switch (parameter.kind()) {
            case FLAG, CHOICE -> random.nextInt(parameter.choices().size());
            case INTEGER -> random.nextInt((int) min, (int) max + 1);
            case LINEAR -> parameter.unit().of(random.nextDouble(min, max), body);
            case LOG -> parameter.unit().of(min * StrictMath.pow(max / min, random.nextDouble()), body);
        };
    }

    private static ObjectNode json(Body body) {
        return Json.object()
                .put("radius", body.radius())
                .put("maxSpeed", body.maxSpeed())
                .put("maxAcceleration", body.maxAcceleration());
    }
}
