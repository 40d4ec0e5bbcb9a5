package dev.steertune.results.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.world.Brain;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Watcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** A brain that notes what went into its decisions. Of a long episode it keeps every second, fourth, … one. */
final class Mind implements Brain, Watcher {
    /** A context map's value is one digit in this base. */
    private static final int LEVELS = 36;

    private static final class Thought {
        final ObjectNode json = Json.object();
        float[] danger = {};
        float[] interest = {};
    }

    private final Brain brain;
    private final DoubleSupplier clock;
    private final double maxAcceleration;
    private final int mostThoughts;
    private final List<String> behaviours = new ArrayList<>();
    private final List<Thought> thoughts = new ArrayList<>();
    private final ArrayNode choices = Json.array();
    private Thought thought = new Thought();
    private int chosen = -1;
    private int decisions;
    private int stride = 1;

    Mind(Brain brain, DoubleSupplier clock, double maxAcceleration, int mostThoughts) {
        this.brain = brain;
        this.clock = clock;
        this.maxAcceleration = maxAcceleration;
        this.mostThoughts = mostThoughts;
    }

    @Override
    public void steer(Perception seen, Vector2 acceleration) {
        thought = new Thought();
        brain.steer(seen, acceleration);
        if (decisions++ % stride == 0) {
            thought.json.set("time", Json.number(clock.getAsDouble()));
            thought.json.putArray("out").add(percent(acceleration.x)).add(percent(acceleration.y));
            thoughts.add(thought);
            if (thoughts.size() > mostThoughts) {
                Recording.halve(thoughts);
                stride *= 2;
            }
        }
    }

    @Override
    public float range(Sense sense) {
        return brain.range(sense);
    }

    @Override
    public void force(String behaviour, float x, float y) {
        if (!behaviours.contains(behaviour)) {
            behaviours.add(behaviour);
        }
        if (x != 0 || y != 0) {
            ArrayNode force = thought.json.withArrayProperty("forces").addArray();
            force.add(behaviours.indexOf(behaviour)).add(percent(x)).add(percent(y));
        }
    }

    @Override
    public void maps(float[] danger, float[] interest, int receptors) {
        thought.danger = Arrays.copyOf(danger, receptors);
        thought.interest = Arrays.copyOf(interest, receptors);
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
        float mostDanger = 1;
        float mostInterest = Float.MIN_NORMAL;
        for (Thought each : thoughts) {
            for (int i = 0; i < each.danger.length; i++) {
                mostDanger = Math.max(mostDanger, each.danger[i]);
                mostInterest = Math.max(mostInterest, each.interest[i]);
            }
        }
        ObjectNode json = Json.object();
        behaviours.forEach(json.putArray("behaviours")::add);
        json.set("choices", choices);
        ArrayNode all = json.putArray("thoughts");
        for (Thought each : thoughts) {
            if (each.danger.length > 0) {
                each.json.put("danger", digits(each.danger, mostDanger));
                each.json.put("interest", digits(each.interest, mostInterest));
            }
            all.add(each.json);
        }
        return json;
    }

    private long percent(float acceleration) {
        return Math.round(100 * acceleration / maxAcceleration);
    }

    private static String digits(float[] map, float most) {
        StringBuilder digits = new StringBuilder();
        for (float value : map) {
            digits.append(Character.forDigit(Math.round((LEVELS - 1) * Math.max(0, value) / most), LEVELS));
        }
        return digits.toString();
    }
}
