package dev.steertune.steering.spi.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DegreesTest {
    @Test
    void agreesWithTheLibraryAndIsExactlySymmetric() {
        for (int hundredths = 1; hundredths < 18_000; hundredths += 7) {
            float angle = hundredths / 100f;
            float sin = (float) Math.sin(Math.toRadians(angle));
            float cos = (float) Math.cos(Math.toRadians(angle));
            assertThat(Degrees.sin(angle)).isCloseTo(sin, within(5e-7f)).isEqualTo(-Degrees.sin(-angle));
            assertThat(Degrees.cos(angle)).isCloseTo(cos, within(5e-7f)).isEqualTo(Degrees.cos(-angle));
            assertThat(Degrees.atan2(sin, cos))
                    .isCloseTo(angle, within(1.5e-4f))
                    .isEqualTo(-Degrees.atan2(-sin, cos));
            assertThat((double) Degrees.asin(sin)).isCloseTo(Math.toDegrees(Math.asin(sin)), within(0.003));
        }
    }

    @Test
    void isExactWhereAStraightLineDependsOnIt() {
        assertThat(new float[] {
                    Degrees.asin(0), Degrees.asin(1), Degrees.atan2(0, 0), Degrees.atan2(3, 0), Degrees.atan2(0, -3)
                })
                .containsExactly(0, 90, 0, 90, 180);
        assertThat(Degrees.wrap(1000)).isEqualTo(-80);
    }
}
