package dev.steertune.steering;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ParameterTest {
    @Test
    void aFractionalLimitIsPrintedInFull() {
        Parameter share = Parameter.linear("share", Unit.NONE, 1, 0.5, 2, "A test.");
        assertThat(share.allowing(0.5, 2.5).allowed()).isEqualTo("a number from 0.5 to 2.5");
        assertThat(share.allowing(0, 3).allowed()).isEqualTo("a number from 0 to 3");
    }
}
