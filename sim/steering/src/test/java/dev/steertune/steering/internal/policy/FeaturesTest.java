package dev.steertune.steering.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.steering.Body;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Rig;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.spi.cast.ShapeCast;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The body's reach is 0.7 and its range here is 2, so expected values follow from the geometry. */
class FeaturesTest {
    private static float[] of(Perception seen) {
        return new PolicyFeatures(Rig.BODY, 2, 0.14, 2).of(seen, 1);
    }

    @Test
    void aWallAheadBlocksEachRayByItsSlant() {
        Perception seen = Rig.moving(0, 1);
        seen.walls().add(-10, 1.5f, 10, 1.5f);
        float[] values = of(seen);
        int[] degrees = {0, 15, 15, 35, 35, 60, 60, 90, 90};
        for (int i = 0; i < degrees.length; i++) {
            double free = Math.min(2, 1 / Math.cos(Math.toRadians(degrees[i])));
            assertThat((double) values[i]).isCloseTo(1 - free / 2, within(1e-4));
        }
        // The gap is 1: half the range, and two radii.
        assertThat(values[10]).isCloseTo(0.5f / 3, within(1e-6f));
    }

    @Test
    void aMoverHeadOnIsUrgentByItsTimeToCollision() {
        Perception seen = Rig.moving(1, 0);
        seen.strangers().add(4, 0, 0.5f, -2, 0);
        // A gap of 3 closes at 3 a second, and the agent crosses the movers' range of 4 in two seconds.
        assertThat(of(seen)[14]).isCloseTo(0.5f, within(1e-6f));
    }

    @Test
    void theGoalAndTheMotionAreInTheAgentsFrame() {
        Perception seen = Rig.moving(0, 1);
        seen.target().set(2.24f, 1.68f, 0, -2);
        assertThat(Arrays.copyOfRange(of(seen), 22, 35))
                .containsExactly(
                        new float[] {0.5f, 0.6f, 0.8f, -1, 0, 0, 0, 0, 0.5f, 0.03f, 0.05f, 0, 1}, within(1e-6f));
    }

    @Property(tries = 300, seed = "1")
    void turningMirroringScalingAndFarThingsChangeNothing(@ForAll long seed) {
        float[] plain = features(seed, 0, 1, 1, false);
        assertThat(features(seed, 1 + Math.floorMod(seed, 3), -1, 64, true)).containsExactly(plain, within(2e-3f));
        assertThat(plain).satisfies(values -> {
            for (float value : values) {
                assertThat(value).isBetween(-2f, 2f);
            }
        });
    }

    @Property(tries = 300, seed = "1")
    void theRaysAgreeWithAPlainCast(@ForAll long seed) {
        Random random = new Random(seed);
        Perception seen = Rig.moving(1, 0);
        seen.target().set(-9, 0);
        for (Discs discs : List.of(seen.obstacles(), seen.neighbours(), seen.strangers())) {
            // From one large disc to more small ones than a batch holds.
            int count = 1 + random.nextInt(random.nextBoolean() ? 2 : 80);
            for (int i = 0; i < count; i++) {
                discs.add(12 * random.nextFloat() - 6, 12 * random.nextFloat() - 6, random.nextFloat() / count);
            }
        }
        float[] values = of(seen);
        ShapeCast cast = new ShapeCast();
        Map.of(0, new float[] {1, 0}, 7, new float[] {0, 1}, 8, new float[] {0, -1}, 9, new float[] {-1, 0})
                .forEach((ray, along) -> {
                    cast.start(0, 0, along[0], along[1], 2, 0.5f).hitsAnything(seen);
                    assertThat(values[ray]).isEqualTo(1 - cast.distance() / 2);
                });
    }

    private static float[] features(long seed, double angle, int mirror, float unit, boolean withFarThings) {
        Random random = new Random(seed);
        Supplier<Vector2> any = () -> new Vector2()
                .set((float) random.nextGaussian(), mirror * (float) random.nextGaussian())
                .scale(2 * unit)
                .rotate((float) Math.cos(angle), (float) Math.sin(angle));
        Vector2 velocity = any.get();
        Perception seen = Rig.moving(velocity.x, velocity.y);
        for (Subject subject : List.of(seen.target(), seen.threat())) {
            Vector2 at = any.get();
            subject.set(at.x, at.y, -velocity.x, -velocity.y);
        }
        for (Discs discs : List.of(seen.obstacles(), seen.neighbours(), seen.strangers())) {
            Vector2 at = any.get();
            Vector2 other = any.get();
            // Clear of the agent, as all that it touches are equally close.
            at.setLength(at.length() + unit);
            discs.add(at.x, at.y, 0.3f * unit, other.x, other.y);
            if (withFarThings) {
                at.setLength(4.9f * unit);
                discs.add(at.x, at.y, 0.3f * unit, -at.x, -at.y);
            }
        }
        return new PolicyFeatures(new Body(0.5 * unit, 2 * unit, 10 * unit), 2 * unit, 0.2, 2).of(seen, 0);
    }
}
