package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.simulation.Play.State;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PerceptionTest {
    @Property(tries = 20, seed = "1")
    void eachAgentSeesExactlyThoseInRangeAtTheSameMoment(@ForAll long seed) {
        float range = 3 * new Random(seed).nextFloat();
        String agentSpec =
                "{group: NAME, count: 40, spawn: {min: [0, 0], max: [12, 8]}, body: {radius: RADIUS, maxSpeed: 2, maxAcceleration: 6}}";
        PreparedScenario scene = Play.scene("{timeLimit: 0.5, onCollision: pass, agents: ["
                + agentSpec.replace("NAME", "small").replace("RADIUS", "0.1") + ", "
                + agentSpec.replace("NAME", "large").replace("RADIUS", "0.4") + "]}");
        List<List<List<Integer>>> counts = new ArrayList<>();
        SteeringFactory counting = (scenario, entry, random) -> {
            List<List<Integer>> own = new ArrayList<>();
            counts.add(own);
            return new AgentSteering() {
                @Override
                public void steer(Perception seen, Vector2 out) {
                    own.add(List.of(seen.neighbours().count(), seen.strangers().count()));
                    out.set(random % 7, random % 5);
                }

                @Override
                public float range(Sense sense) {
                    return range;
                }
            };
        };
        Play play = new Play(scene, counting, seed);
        for (int step = 0; step < 10; step++) {
            List<State> states = play.steps.get(step);
            for (int agent = 0; agent < 80; agent++) {
                int[] expected = new int[2];
                for (int other = 0; other < 80; other++) {
                    double gap = states.get(agent).distanceTo(states.get(other))
                            - (agent < 40 ? 0.1 : 0.4)
                            - (other < 40 ? 0.1 : 0.4);
                    expected[agent / 40 == other / 40 ? 0 : 1] += other != agent && gap <= range ? 1 : 0;
                }
                assertThat(counts.get(agent).get(step)).containsExactly(expected[0], expected[1]);
            }
        }
    }
}
