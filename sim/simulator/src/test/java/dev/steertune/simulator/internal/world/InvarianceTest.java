package dev.steertune.simulator.internal.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.internal.params.BuiltinVocabulary;
import dev.steertune.simulator.internal.world.Play.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Under default parameters, a scene that is scaled, mirrored or moved plays out scaled, mirrored or moved. */
class InvarianceTest {
    /** Steering is chaotic, so rounding grows; this is long enough to pass the first obstacles. */
    private static final double SECONDS = 2;

    private record Frame(double scale, double flip, double shift) {
        String point(double x, double y) {
            return "[" + (x * scale + shift) + ", " + (y * scale * flip + shift) + "]";
        }

        String scenario(long seed) {
            Random random = new Random(seed);
            List<String> obstacles = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                obstacles.add(
                        "{type: circle, center: " + point(1.5 + 3 * random.nextDouble(), 3 * random.nextDouble() - 1.5)
                                + ", radius: " + scale * (0.1 + 0.3 * random.nextDouble()) + "}");
            }
            obstacles.add("{type: wall, from: " + point(0, 1 + random.nextDouble()) + ", to: "
                    + point(5, 2 * random.nextDouble()) + "}");
            return "{timeLimit: " + SECONDS + ", obstacles: " + obstacles + ", pickups: [{at: " + point(2, -1)
                    + "}], agents: [{start: " + point(0, 0) + ", body: {radius: " + 0.25 * scale + ", maxSpeed: "
                    + 2 * scale + ", maxAcceleration: " + 6 * scale + "}, route: {waypoints: ["
                    + point(9, random.nextDouble()) + "]}}]}";
        }

        State end(long seed, String combiner, String behaviours) {
            Brains brains = Play.brains(
                    "{type: " + combiner + ", handedness: " + (flip > 0 ? "right" : "left") + "}", behaviours);
            State end = new Play(scenario(seed), brains).last(0);
            return new State((end.x() - shift) / scale, (end.y() - shift) / scale * flip, 0, 0, 0, true);
        }
    }

    private static void assertAlike(Frame frame, long seed) {
        List<String> behaviours =
                List.copyOf(BuiltinVocabulary.INSTANCE.behaviours().keySet());
        for (String combiner : Play.combiners()) {
            String lineup = behaviours.get(Math.floorMod(seed, behaviours.size())) + ", seek";
            State plain = new Frame(1, 1, 0).end(seed, combiner, lineup);
            assertThat(frame.end(seed, combiner, lineup).distanceTo(plain))
                    .as("%s with %s", combiner, lineup)
                    .isLessThan(0.01);
        }
    }

    @Property(tries = 60, seed = "1")
    void scaledByAHundred(@ForAll long seed) {
        assertAlike(new Frame(100, 1, 0), seed);
    }

    @Property(tries = 60, seed = "2")
    void mirroredWithTheHandednessFlipped(@ForAll long seed) {
        assertAlike(new Frame(1, -1, 0), seed);
    }

    @Property(tries = 60, seed = "3")
    void tenMillionUnitsFromTheOrigin(@ForAll long seed) {
        assertAlike(new Frame(1, 1, 1e7), seed);
    }
}
