import dev.steertune.steering.Body;
import dev.steertune.steering.Controller;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Network;
import dev.steertune.steering.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One group's controller from a params.json, and what it was tuned for. It needs steertune-steering.jar alone.
 *
 * @param maxTurnRate in degrees a second; infinite for a point mass
 */
public record Tuning(
        String group, Body body, double maxTurnRate, double timeStep, double decisionInterval, ControllerSpec spec) {
    private static final double FORMAT = 1;

    /** A controller for one agent. The same seed and perceptions always give the same outputs. */
    public Controller create(int seed) {
        return create(seed, decisionInterval);
    }

    /** For a game that decides at another interval, in seconds, than the values were tuned for. */
    public Controller create(int seed, double interval) {
        return spec.forBody(body, interval).create(seed);
    }

    public static Tuning load(Path file, String group) throws IOException {
        return load(Files.readString(file), group);
    }

    /**
     * Reads a group's controller, or the default one if it has none.
     *
     * @throws IllegalArgumentException if the text is not a parameter file
     */
    public static Tuning load(String json, String group) {
        Object file = JsonText.parse(json);
        requireFormat(file, "the file");
        if (!get(file, "engine", String.class).equals("builtin")) {
            throw new IllegalArgumentException("these values were tuned on another engine than the built-in one");
        }
        Map<?, ?> controllers = get(file, "controllers", Map.class);
        String key = controllers.containsKey(group) ? group : "default";
        if (!controllers.containsKey(key)) {
            throw new IllegalArgumentException("there is no group '" + group + "'; use one of " + controllers.keySet());
        }
        Map<?, ?> tunedFor = get(file, "tunedFor", Map.class);
        Map<?, ?> body = tunedFor.get("bodies") instanceof Map<?, ?> bodies && bodies.containsKey(key)
                ? get(bodies, key, Map.class)
                : get(tunedFor, "body", Map.class);
        Tuning tuning = new Tuning(
                group,
                new Body(number(body, "radius"), number(body, "maxSpeed"), number(body, "maxAcceleration")),
                body.containsKey("maxTurnRate") ? number(body, "maxTurnRate") : Double.POSITIVE_INFINITY,
                number(tunedFor, "timeStep"),
                number(tunedFor, tunedFor.containsKey("decisionInterval") ? "decisionInterval" : "timeStep"),
                controller(controllers.get(key)));
        tuning.create(0); // So that a bad value shows now.
        return tuning;
    }

    private static ControllerSpec controller(Object controller) {
        Map<?, ?> combiner = get(controller, "combiner", Map.class);
        if (combiner.containsKey("network")) {
            return ControllerSpec.policy(
                    part(combiner),
                    list(combiner, "controllers").stream().map(Tuning::controller).toList(),
                    network(combiner.get("network")));
        }
        return ControllerSpec.of(
                part(combiner),
                list(controller, "behaviours").stream().map(Tuning::part).toList());
    }

    private static Part part(Object part) {
        String type = get(part, "type", String.class);
        Map<String, Object> values = new LinkedHashMap<>();
        ((Map<?, ?>) part).forEach((name, value) -> values.put(name.toString(), value));
        values.keySet().removeAll(List.of("type", "controllers", "network"));
        return new Part(type, values);
    }

    private static Network network(Object json) {
        requireFormat(json, "the network");
        Network network = null;
        for (Object layer : list(json, "layers")) {
            float[][] weights = list(layer, "weights").stream().map(Tuning::floats).toArray(float[][]::new);
            float[] biases = floats(list(layer, "biases"));
            network = network == null ? Network.of(weights, biases) : network.then(weights, biases);
        }
        if (network == null) {
            throw new IllegalArgumentException("the network has no layers; export again");
        }
        return network;
    }

    private static float[] floats(Object row) {
        List<?> numbers = as(row, "a row of weights", List.class);
        float[] floats = new float[numbers.size()];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = as(numbers.get(i), "a weight", Double.class).floatValue();
        }
        return floats;
    }

    private static void requireFormat(Object json, String what) {
        if (number(json, "format") != FORMAT) {
            throw new IllegalArgumentException(what + " has another format than this loader; export both again");
        }
    }

    private static double number(Object map, String key) {
        return get(map, key, Double.class);
    }

    private static List<?> list(Object map, String key) {
        return get(map, key, List.class);
    }

    private static <T> T get(Object map, String key, Class<T> type) {
        return as(map instanceof Map<?, ?> entries ? entries.get(key) : null, key, type);
    }

    private static <T> T as(Object value, String what, Class<T> type) {
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException(what + " is missing or of the wrong kind; see params.schema.json");
        }
        return type.cast(value);
    }

    /** Just enough of a JSON reader that a game needs no library for one file. */
    private static final class JsonText {
        private final String text;
        private int at;

        private JsonText(String text) {
            this.text = text;
        }

        static Object parse(String text) {
            JsonText reader = new JsonText(text);
            reader.take("\uFEFF");
            Object value = reader.value();
            reader.take("");
            if (reader.at < text.length()) {
                throw reader.broken();
            }
            return value;
        }

        private Object value() {
            if (take("{")) {
                Map<String, Object> map = new LinkedHashMap<>();
                items("}", () -> {
                    expect("\"");
                    String key = string();
                    expect(":");
                    map.put(key, value());
                });
                return map;
            }
            if (take("[")) {
                List<Object> list = new ArrayList<>();
                items("]", () -> list.add(value()));
                return list;
            }
            if (take("\"")) {
                return string();
            }
            return take("true") ? Boolean.TRUE : take("false") ? Boolean.FALSE : number();
        }

        private void items(String close, Runnable item) {
            if (!take(close)) {
                do {
                    item.run();
                } while (take(","));
                expect(close);
            }
        }

        private String string() {
            StringBuilder string = new StringBuilder();
            for (char c = next(); c != '"'; c = next()) {
                string.append(c == '\\' ? escaped(next()) : c);
            }
            return string.toString();
        }

        private char escaped(char c) {
            if (c == 'u') {
                return (char) Integer.parseInt("" + next() + next() + next() + next(), 16);
            }
            int index = "bfnrt".indexOf(c);
            return index < 0 ? c : "\b\f\n\r\t".charAt(index);
        }

        private Object number() {
            int start = at;
            while (at < text.length() && "+-.0123456789eE".indexOf(text.charAt(at)) >= 0) {
                at++;
            }
            try {
                return Double.valueOf(text.substring(start, at));
            } catch (NumberFormatException e) {
                throw broken();
            }
        }

        private char next() {
            if (at == text.length()) {
                throw broken();
            }
            return text.charAt(at++);
        }

        private boolean take(String token) {
            while (at < text.length() && text.charAt(at) <= ' ') {
                at++;
            }
            boolean found = text.startsWith(token, at);
            at += found ? token.length() : 0;
            return found;
        }

        private void expect(String token) {
            if (!take(token)) {
                throw broken();
            }
        }

        private IllegalArgumentException broken() {
            int line = text.substring(0, at).split("\n", -1).length;
            return new IllegalArgumentException("line " + line + " is not valid JSON; correct it, or export again");
        }
    }
}
