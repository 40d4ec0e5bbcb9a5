package dev.steertune.steering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.steering.internal.avoidance.Safety;
import dev.steertune.steering.internal.catalogue.Catalogue;
import dev.steertune.steering.internal.catalogue.Combiners;
import dev.steertune.steering.internal.combiner.CombinerType;
import dev.steertune.steering.internal.combiner.WeightedBehaviours;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnyControllerTest {
    /** Anything from the declared ranges, with every behaviour at once. */
    static ControllerSpec anySpec(Random random, Body body) {
        List<CombinerType> combiners = Combiners.ALL;
        CombinerType combiner = combiners.get(random.nextInt(combiners.size()));
        List<Part> behaviours = Catalogue.behaviours().stream()
                .filter(type -> random.nextInt(3) == 0)
                .map(type -> anyPart(type.name(), WeightedBehaviours.parametersOf(type), random, body))
                .toList();
        return ControllerSpec.of(anyPart(combiner.name(), combiner.parameters(), random, body), behaviours);
    }

    static Part anyPart(String type, List<Parameter> parameters, Random random, Body body) {
        Part part = Part.of(type);
        for (Parameter parameter : parameters) {
            double share = Math.max(0, Math.min(1, random.nextDouble() * 1.4 - 0.2));
            double value = parameter.unit().of(parameter.min() + share * (parameter.max() - parameter.min()), body);
            part = parameter.choices().isEmpty()
                    ? part.with(parameter.name(), parameter.kind() == Parameter.Kind.INTEGER ? Math.rint(value) : value)
                    : part.with(
                            parameter.name(),
                            parameter
                                    .choices()
                                    .get(random.nextInt(parameter.choices().size())));
        }
        return part;
    }

    /** Often zero, so that things coincide and stand still. */
    private static float any(Random random, double scale) {
        return random.nextInt(3) == 0 ? 0 : (float) (scale * random.nextGaussian());
    }

    @Property(tries = 1500, seed = "1")
    void outputsAreFiniteAndWithinTheLimit(@ForAll long seed) {
        Random random = new Random(seed);
        double unit = Math.pow(10, random.nextInt(9) - 4);
        Body body = new Body(0.3 * unit, 2 * unit, 6 * unit);
        ControllerSpec spec = anySpec(random, body);
        if (random.nextBoolean()) {
            spec = spec.withSafety(anyPart(Safety.NAME, Safety.PARAMETERS, random, body));
        }
        Controller controller = spec.forBody(body, 0.05).create(1);
        for (int decision = 0; decision < 5; decision++) {
            Perception seen = Rig.moving(any(random, unit), any(random, unit));
            for (Subject subject : List.of(seen.target(), seen.threat(), seen.leader())) {
                subject.set(any(random, unit), any(random, unit), any(random, unit), any(random, unit));
            }
            for (int i = random.nextInt(4); i > 0; i--) {
                seen.path().add(any(random, unit), any(random, unit));
                seen.walls().add(any(random, unit), any(random, unit), any(random, unit), any(random, unit));
                for (Discs discs : List.of(seen.obstacles(), seen.neighbours(), seen.strangers(), seen.pickups())) {
                    discs.add(
                            any(random, unit),
                            any(random, unit),
                            Math.abs(any(random, unit)),
                            any(random, unit),
                            any(random, unit));
                }
            }
            assertThat((double) Rig.steer(controller, seen).length())
                    .isBetween(0.0, body.maxAcceleration() * (1 + 1e-6));
        }
    }

    @Test
    void diceFollowTheReferenceSequenceOfXoshiro128StarStar() {
        Dice dice = new Dice(1, 2, 3, 4);
        for (long word : new long[] {11520, 0, 5927040, 70819200, 2031721883}) {
            assertThat(dice.next()).isEqualTo((word >>> 8) * 0x1p-24f);
        }
    }
}
