package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.internal.metrics.EpisodeMetrics;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.engine.Metric;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that release 0.1.0 tuned for its own jobs succeed at least as often as they did in its simulator. */
class ReleasedParametersTest {
    @ParameterizedTest
    @CsvSource({"catch, 188", "collect, 200", "escort, 200", "rest, 200", "route, 198", "survive, 180", "tag, 199"})
    void onSeedsOneToTwoHundred(String job, int releasedSuccesses) {
        Path file =
                Play.CONFIGS.resolveSibling("sim/simulator/src/test/resources/released-parameters/" + job + ".json");
        SteeringFactory steering = Play.steeringFactory(Documents.read(file));
        PreparedScenario scenario = Play.shipped("tasks/" + job);
        int success = EpisodeMetrics.ALL.stream().map(Metric::name).toList().indexOf(Metric.SUCCESS);
        assertThat(LongStream.rangeClosed(1, 200)
                        .mapToDouble(
                                seed -> Episode.play(scenario, steering, seed).value(success))
                        .sum())
                .isGreaterThanOrEqualTo(releasedSuccesses);
    }
}
