package dev.steertune.optimizer.internal.search;

import static dev.steertune.simulator.spi.engine.Dimension.Scale.CHOICE;
import static dev.steertune.simulator.spi.engine.Dimension.Scale.INTEGER;
import static dev.steertune.simulator.spi.engine.Dimension.Scale.LINEAR;
import static dev.steertune.simulator.spi.engine.Dimension.Scale.LOG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Dimension;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class ParameterEncodingTest {
    @Property(seed = "1", tries = 500)
    void aRealStaysInRangeWithFewDigitsAndEncodesBack(
            @ForAll @DoubleRange(max = 1, maxIncluded = false) @Scale(12) double gene,
            @ForAll @IntRange(min = -6, max = 6) int exponent,
            @ForAll boolean log) {
        double unit = Double.parseDouble("1e" + exponent);
        Dimension dimension =
                dimension(log ? LOG : LINEAR, log ? unit : -unit, Double.parseDouble("5e" + (exponent + 1)));

        double value = ParameterEncoding.decode(dimension, gene);

        assertThat(value).isBetween(dimension.min(), dimension.max());
        assertThat(new BigDecimal(Json.digits(value)).stripTrailingZeros().precision())
                .isLessThanOrEqualTo(4);
        assertThat(ParameterEncoding.encode(dimension, value)).isCloseTo(gene, within(2e-4));
    }

    @Test
    void theMiddleOfALogScaleIsTheGeometricMeanAndANarrowRangeKeepsItsDigits() {
        assertThat(ParameterEncoding.decode(dimension(LOG, 0.02, 50), 0.5)).isEqualTo(1);
        assertThat(ParameterEncoding.decode(dimension(LINEAR, 1000, 1001), 0.123456))
                .isEqualTo(1000.123);
    }

    @Test
    void wholeNumbersShareTheGenesEqually() {
        assertThat(DoubleStream.of(0, 0.33, 0.34, 0.66, 0.67, 0.999)
                        .map(gene -> ParameterEncoding.decode(dimension(INTEGER, 3, 5), gene)))
                .containsExactly(3.0, 3.0, 4.0, 4.0, 5.0, 5.0);
    }

    @Test
    void aValueWithNoEffectStaysAtItsStart() {
        Dimension.Condition onSecondChoice = new Dimension.Condition(0, Set.of(1));
        ParameterEncoding encoding = new ParameterEncoding(List.of(
                dimension(CHOICE, 0, 1),
                new Dimension("x", "", "", LINEAR, 0, 10, List.of(), 3, List.of(onSecondChoice))));

        assertThat(encoding.decode(new double[] {0.2, 0.9})).containsExactly(0, 3);
        assertThat(encoding.decode(new double[] {0.7, 0.9})).containsExactly(1, 9);
    }

    @Test
    void crossoverCentresChildrenBetweenTheirParents() {
        Random random = new Random(1);

        assertThat(SbxCrossover.crossed(0.8, 0.8, random)).isEqualTo(0.8);
        assertThat(DoubleStream.generate(() -> SbxCrossover.crossed(0.6, 0.8, random))
                        .limit(5000)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.7, within(0.005));
    }

    private static Dimension dimension(Dimension.Scale scale, double min, double max) {
        return new Dimension("x", "", "", scale, min, max, List.of(), min, List.of());
    }
}
