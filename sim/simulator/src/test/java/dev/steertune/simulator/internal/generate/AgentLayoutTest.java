package dev.steertune.simulator.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import dev.steertune.simulator.spi.simulation.Play;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class AgentLayoutTest {
    private static PreparedScenario generate(String layout) {
        return (PreparedScenario) new BuiltinEngine()
                .scenarios(Play.yaml("{generate: " + layout + ", count: 1, difficulty: 0, onCollision: pass}"))
                .get(0);
    }

    @Test
    void aCrowdsTwoGroupsSwapEnds() {
        Play play = new Play(generate("crowd"), Play.SEEK, 1);
        assertThat(play.metric("completed")).isEqualTo(1);
        assertThat(play.steps.get(0)).extracting(state -> state.x() < 5).containsExactly(true, true, false, false);
        assertThat(List.of(play.last(0).x() < 5, play.last(3).x() < 5)).containsExactly(false, true);
    }

    @Test
    void theEasiestPreyCanBeCaught() {
        assertThat(new Play(generate("chase"), Play.steeringFactory("blend", "pursue"), 1).metric("catches"))
                .isEqualTo(1);
    }
}
