package dev.steertune.results.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.steering.Controller;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Watcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Wraps an agent's steering and records each decision's forces and context maps. Long episodes are downsampled. */
final class DecisionRecorder implements AgentSteering, Watcher {
    /** A context map's value is one digit in this base. */
    private static final int LEVELS = 36;

    private static final class Decision {
        final ObjectNode json = Json.object();
        float[] danger = {};
        float[] interest = {};
    }

    private final AgentSteering steering;
    private final DoubleSupplier clock;
    private final DrawingGrid grid;
    private final double maxAcceleration;
    private final int maxDecisions;
    private final List<String> behaviours = new ArrayList<>();
    private final List<Decision> recorded = new ArrayList<>();
    private final ArrayNode choices = Json.array();
    private Decision decision = new Decision();
    private int chosen = -1;
    private int decisionCount;
    private int stride = 1;

    DecisionRecorder(
            AgentSteering steering, DoubleSupplier clock, DrawingGrid grid, double maxAcceleration, int maxDecisions) {
        this.steering = steering;
        this.clock = clock;
        this.grid = grid;
        this.maxAcceleration = maxAcceleration;
        this.maxDecisions = maxDecisions;
    }

    @Override
    public void steer(Perception perception, Vector2 acceleration) {
        decision = new Decision();
        steering.steer(perception, acceleration);
        if (decisionCount++ % stride == 0) {
            decision.json.set("time", Json.number(clock.getAsDouble()));
            decision.json.putArray("out").add(percent(acceleration.x)).add(percent(grid.upward(acceleration.y)));
            recorded.add(decision);
            if (recorded.size() > maxDecisions) {
                EpisodeRecording.halve(recorded);
                stride *= 2;
            }
        }
    }

    @Override
    public @Nullable Controller controller() {
        return steering.controller();
    }

    @Override
    public float range(Sense sense) {
        return steering.range(sense);
    }

    @Override
    public void force(String behaviour, float x, float y) {
        if (!behaviours.contains(behaviour)) {
            behaviours.add(behaviour);
        }
        if (x != 0 || y != 0) {
            ArrayNode force = decision.json.withArrayProperty("forces").addArray();
            force.add(behaviours.indexOf(behaviour)).add(percent(x)).add(percent(grid.upward(y)));
        }
    }

    @Override
    public void maps(float[] danger, float[] interest, int receptors) {
        decision.danger = Arrays.copyOf(danger, receptors);
        decision.interest = Arrays.copyOf(interest, receptors);
    }

    @Override
    public void chosen(int index, String combiner) {
        if (index != chosen) {
            chosen = index;
            choices.addObject()
                    .put("member", index)
                    .put("combiner", combiner)
                    .set("time", Json.number(clock.getAsDouble()));
        }
    }

    ObjectNode toJson() {
        float maxDanger = 1;
        float maxInterest = Float.MIN_NORMAL;
        for (Decision each : recorded) {
            for (int i = 0; i < each.danger.length; i++) {
                maxDanger = Math.max(maxDanger, each.danger[i]);
                maxInterest = Math.max(maxInterest, each.interest[i]);
            }
        }
        ObjectNode json = Json.object();
        behaviours.forEach(json.putArray("behaviours")::add);
        json.set("choices", choices);
        ArrayNode all = json.putArray("thoughts");
        for (Decision each : recorded) {
            if (each.danger.length > 0) {
                each.json.put("danger", digits(each.danger, maxDanger));
                each.json.put("interest", digits(each.interest, maxInterest));
            }
            all.add(each.json);
        }
        return json;
    }

    private long percent(double acceleration) {
        return Math.round(100 * acceleration / maxAcceleration);
    }

    private String digits(float[] map, float most) {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < map.length; i++) {
            float value = map[grid.yDown() ? (map.length - i) % map.length : i];
            digits.append(Character.forDigit(Math.round((LEVELS - 1) * Math.max(0, value) / most), LEVELS));
        }
        return digits.toString();
    }
}
