package dev.steertune.app.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RemainingTimeEstimatorTest {
    @Test
    void followsTheRecentRate() {
        RemainingTimeEstimator left = new RemainingTimeEstimator();
        left.record(0, 0);
        assertThat(left.text()).isEmpty();

        left.record(1, 1.0 / 256);
        assertThat(left.text()).isEqualTo(", about 4 min left");

        for (int second = 2; second <= 34; second++) {
            left.record(second, (second - 2) / 64.0 + 0.125);
        }
        assertThat(left.text()).isEqualTo(", about 24 s left");
    }
}
