package dev.steertune.steering;

import dev.steertune.steering.internal.avoidance.Safety;
import dev.steertune.steering.internal.json.JsonValue;
import dev.steertune.steering.internal.policy.PolicyFeatures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a {@link Tuning} from a params.json. */
final class TuningReader {
    private static final int FILE_FORMAT = 1;

    private TuningReader() {}

    static Tuning read(JsonValue file, String group) {
        requireFormat(file, FILE_FORMAT, "the file");
        if (!file.get("engine").text().equals("builtin")) {
            throw new IllegalArgumentException("these values were tuned on another engine than the built-in one");
        }
        JsonValue controllers = file.get("controllers");
        String key = controllers.has(group) ? group : "default";
        if (!controllers.has(key)) {
            throw new IllegalArgumentException(
                    "there is no group '" + group + "'; use one of: " + String.join(", ", controllers.keys()));
        }
        JsonValue tunedFor = file.get("tunedFor");
        boolean ownBody = tunedFor.has("bodies") && tunedFor.get("bodies").has(key);
        JsonValue body = ownBody ? tunedFor.get("bodies").get(key) : tunedFor.get("body");
        double timeStep = tunedFor.get("timeStep").number();
        MotionModel motion = new MotionModel(
                numberOr(body, "maxTurnRate", Double.POSITIVE_INFINITY),
                numberOr(body, "headingSmoothing", 0),
                numberOr(body, "minTurnRadius", 0),
                numberOr(body, "maxReverseSpeed", 0),
                numberOr(body, "damping", 0));
        Tuning tuning = new Tuning(
                group,
                new Body(
                        body.get("radius").number(),
                        body.get("maxSpeed").number(),
                        body.get("maxAcceleration").number()),
                motion.maxTurnRate(),
                timeStep,
                numberOr(tunedFor, "decisionInterval", timeStep),
                controller(controllers.get(key)));
        return tuning.withMotion(motion).withRays((int) numberOr(body, "rays", 0));
    }

    private static ControllerSpec controller(JsonValue json) {
        ControllerSpec spec = unfiltered(json);
        if (!json.has(Safety.NAME)) {
            return spec;
        }
        JsonValue safety = json.get(Safety.NAME);
        if (safety.isFlag()) {
            return safety.flag() ? spec.withSafety(Part.of(Safety.NAME)) : spec;
        }
        return spec.withSafety(new Part(Safety.NAME, values(safety)));
    }

    private static ControllerSpec unfiltered(JsonValue json) {
        JsonValue combiner = json.get("combiner");
        if (combiner.has("network")) {
            List<ControllerSpec> members = new ArrayList<>();
            for (int i = 0; i < combiner.get("controllers").size(); i++) {
                members.add(controller(combiner.get("controllers").item(i)));
            }
            return ControllerSpec.policy(part(combiner), members, network(combiner.get("network")));
        }
        List<Part> behaviours = new ArrayList<>();
        for (int i = 0; i < json.get("behaviours").size(); i++) {
            behaviours.add(part(json.get("behaviours").item(i)));
        }
        return ControllerSpec.of(part(combiner), behaviours);
    }

    private static Part part(JsonValue json) {
        return new Part(json.get("type").text(), values(json));
    }

    private static Map<String, Object> values(JsonValue json) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String name : json.keys()) {
            if (!name.equals("type") && !name.equals("controllers") && !name.equals("network")) {
                values.put(name, value(json.get(name)));
            }
        }
        return values;
    }

    private static Object value(JsonValue json) {
        if (json.isNumber()) {
            return json.number();
        }
        if (json.isText()) {
            return json.text();
        }
        return json.flag();
    }

    private static Network network(JsonValue json) {
        requireFormat(json, PolicyFeatures.FORMAT, "the network");
        JsonValue layers = json.get("layers");
        Network network = Network.of(
                rows(layers.item(0).get("weights")), row(layers.item(0).get("biases")));
        for (int i = 1; i < layers.size(); i++) {
            network = network.then(
                    rows(layers.item(i).get("weights")), row(layers.item(i).get("biases")));
        }
        return network;
    }

    private static float[][] rows(JsonValue json) {
        float[][] rows = new float[json.size()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = row(json.item(i));
        }
        return rows;
    }

    private static float[] row(JsonValue json) {
        float[] row = new float[json.size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = (float) json.item(i).number();
        }
        return row;
    }

    private static double numberOr(JsonValue json, String key, double absent) {
        return json.has(key) ? json.get(key).number() : absent;
    }

    private static void requireFormat(JsonValue json, int format, String what) {
        if (json.get("format").number() != format) {
            throw new IllegalArgumentException(what + " has another format than this runtime; export both again");
        }
    }
}
