package dev.steertune.results.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetricFormatTest {
    @ParameterizedTest
    @CsvSource({
        "completed, 0.975, 0.92, 1.03, 98%, 92% to 100%",
        "success, 0.001, 0, 0.02, 1%, 0% to 2%",
        "score, 0.975, 0.921, 1.029, 0.98, 0.92 to 1.00",
        "time, 12.3456, 7.1, 17.6, 12, 7 to 18",
        "time, 12.3456, 11.9, 12.8, 12.3, 11.9 to 12.8",
        "time, 12.3456, 12.3456, 12.3456, 12.3, ''"
    })
    void aFigureKeepsToItsBoundsAndToTheDigitsOfItsInterval(
            String metric, double mean, double low, double high, String shown, String interval) {
        Estimate estimate = new Estimate(mean, low, high);
        MetricFormat format = MetricFormat.of(metric, mean, estimate);

        assertThat(format.mean(mean)).isEqualTo(shown);
        assertThat(format.interval(estimate)).isEqualTo(interval);
    }
}
