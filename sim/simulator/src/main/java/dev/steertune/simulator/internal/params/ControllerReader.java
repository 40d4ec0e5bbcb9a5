package dev.steertune.simulator.internal.params;

import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.file.Spelling;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a controller whose values are all fixed, as in a parameter file or a scenario. */
public final class ControllerReader {
    private ControllerReader() {}

    public static ControllerSpec spec(Node node, Vocabulary vocabulary) {
        node.allowKeys("combiner", "behaviours");
        Part combiner = part(node.get("combiner"), vocabulary.combiners());
        List<Part> behaviours = new ArrayList<>();
        for (Node behaviour : behaviours(node)) {
            behaviours.add(part(behaviour, vocabulary.behaviours()));
        }
        return ControllerSpec.of(combiner, behaviours);
    }

    static List<Node> behaviours(Node controller) {
        Node list = controller.get("behaviours");
        if (list.items().isEmpty()) {
            throw list.invalid("give at least one, as in [{type: seek}]; 'steertune describe' lists them");
        }
        return list.items();
    }

    /** The name of a combiner or behaviour, which may stand alone for {@code {type: name}}. */
    static Node typeOf(Node part) {
        return part.isMap() ? part.get("type") : part;
    }

    /** The values given beside the type, once their keys are known to be among these parameters. */
    static Map<String, Node> given(Node part, List<Parameter> parameters) {
        Map<String, Node> given = new LinkedHashMap<>();
        if (part.isMap()) {
            List<String> keys = new ArrayList<>(List.of("type"));
            parameters.forEach(parameter -> keys.add(parameter.name()));
            for (Node entry : part.allowKeys(keys).entries()) {
                given.put(Spelling.match(entry.key(), keys).orElseThrow(), entry);
            }
        }
        return given;
    }

    /** A number, or the index of a choice. */
    static double value(Node node, Parameter parameter) {
        return switch (parameter.kind()) {
            case FLAG -> node.bool() ? 1 : 0;
            case CHOICE -> parameter.choices().indexOf(node.choice(parameter.choices()));
            default -> node.number(parameter::allows, "give " + parameter.allowed());
        };
    }

    private static Part part(Node node, Map<String, List<Parameter>> types) {
        String type = typeOf(node).choice(types.keySet());
        List<Parameter> parameters = Objects.requireNonNull(types.get(type));
        Map<String, Node> given = given(node, parameters);
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Node value = given.get(parameter.name());
            if (value != null) {
                values.put(parameter.name(), Values.boxed(parameter, value(value, parameter)));
            }
        }
        return new Part(type, values);
    }
}
