package dev.steertune.simulator.internal.controller;

import dev.steertune.simulator.spi.controller.NetworkJson;
import dev.steertune.simulator.spi.controller.ParameterValues;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Part;
import dev.steertune.steering.spi.Declarations;
import dev.steertune.steering.spi.Policies;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a controller whose values are all fixed, as in a parameter file or a scenario. */
public final class ControllerReader {
    private static final int MAX_BEHAVIOURS = 100;

    public static final String SAFETY = Declarations.SAFETY.name();

    private ControllerReader() {}

    /** Those of a controller, in a file or a job. */
    public static List<String> keys(SteeringTypes steeringTypes) {
        return steeringTypes.isBuiltIn()
                ? List.of("combiner", "behaviours", SAFETY)
                : List.of("combiner", "behaviours");
    }

    public static ControllerSpec spec(Node node, SteeringTypes steeringTypes) {
        Node type = typeOf(node.allowKeys(keys(steeringTypes)).get("combiner"));
        List<String> known = new ArrayList<>(steeringTypes.combiners().keySet());
        if (steeringTypes.isBuiltIn()) {
            known.add(Policies.NAME);
        }
        ControllerSpec spec =
                type.choice(known).equals(Policies.NAME) ? policy(node, steeringTypes) : single(node, steeringTypes);
        Node safety = node.get(SAFETY);
        return safety.isPresent() && isOn(safety)
                ? spec.withSafety(part(SAFETY, Declarations.SAFETY.parameters(), givenSafety(safety)))
                : spec;
    }

    /** A {@code safety} entry is true, false or a map of values. */
    public static boolean isOn(Node safety) {
        return safety.isMap() || safety.bool();
    }

    public static Map<String, Node> givenSafety(Node safety) {
        return entries(
                safety,
                Declarations.SAFETY.parameters().stream().map(Parameter::name).toList());
    }

    private static ControllerSpec policy(Node node, SteeringTypes steeringTypes) {
        if (!node.get("behaviours").items().isEmpty()) {
            throw node.get("behaviours").error("cannot be set together with a policy; move them into its controllers");
        }
        Node combiner = node.get("combiner");
        if (!combiner.isMap() || combiner.get("controllers").items().isEmpty()) {
            throw combiner.error("is a policy with no controllers; 'steertune train JOB' writes a whole one");
        }
        Map<String, Node> given = given(combiner, Policies.PARAMETERS, "controllers", "network");
        List<ControllerSpec> controllers = combiner.get("controllers").items().stream()
                .map(member -> single(member.allowKeys("combiner", "behaviours"), steeringTypes))
                .toList();
        return ControllerSpec.policy(
                part(Policies.NAME, Policies.PARAMETERS, given),
                controllers,
                NetworkJson.read(combiner.get("network"), controllers.size()));
    }

    private static ControllerSpec single(Node node, SteeringTypes steeringTypes) {
        Part combiner = part(node.get("combiner"), steeringTypes.combiners());
        MinRangeWarning.check(node.get("combiner"));
        List<Part> behaviours = new ArrayList<>();
        for (Node behaviour : behaviours(node)) {
            behaviours.add(part(behaviour, steeringTypes.behaviours()));
        }
        return ControllerSpec.of(combiner, behaviours);
    }

    public static List<Node> behaviours(Node controller) {
        Node list = controller.get("behaviours");
        if (list.items().isEmpty()) {
            throw list.invalid("give at least one, as in [{type: seek}]; 'steertune describe' lists them");
        }
        if (list.items().size() > MAX_BEHAVIOURS) {
            throw list.invalid("give at most " + MAX_BEHAVIOURS);
        }
        return list.items();
    }

    /** The name of a combiner or behaviour, which may stand alone for {@code {type: name}}. */
    public static Node typeOf(Node part) {
        return part.isMap() ? part.get("type") : part;
    }

    /** The values given beside the type, once their keys are known to be among these parameters. */
    public static Map<String, Node> given(Node part, List<Parameter> parameters, String... otherKeys) {
        List<String> keys = new ArrayList<>(List.of("type"));
        parameters.forEach(parameter -> keys.add(parameter.name()));
        keys.addAll(List.of(otherKeys));
        return entries(part, keys);
    }

    private static Map<String, Node> entries(Node part, List<String> keys) {
        Map<String, Node> given = new LinkedHashMap<>();
        if (part.isMap()) {
            for (Node entry : part.allowKeys(keys).entries()) {
                given.put(NameMatcher.match(entry.key(), keys).orElseThrow(), entry);
            }
        }
        return given;
    }

    /** A number, or the index of a choice. */
    public static double value(Node node, Parameter parameter) {
        return switch (parameter.kind()) {
            case FLAG -> node.bool() ? 1 : 0;
            case CHOICE -> parameter.choices().indexOf(node.choice(parameter.choices()));
            default -> node.number(parameter::allows, "give " + parameter.allowed());
        };
    }

    private static Part part(Node node, Map<String, List<Parameter>> types) {
        String type = typeOf(node).choice(types.keySet());
        List<Parameter> parameters = Objects.requireNonNull(types.get(type));
        return part(type, parameters, given(node, parameters));
    }

    private static Part part(String type, List<Parameter> parameters, Map<String, Node> given) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Node value = given.get(parameter.name());
            if (value != null) {
                values.put(parameter.name(), ParameterValues.boxed(parameter, value(value, parameter)));
            }
        }
        return new Part(type, values);
    }
}
