package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The safety filter and the ways out of deadlocks in whole episodes, each beside the same episode without them. */
class AvoidanceScenariosTest {
    private static final String BODY = "body: {radius: 0.35, maxSpeed: 2.5, maxAcceleration: 9}";

    private static SteeringFactory steering(String combiner, String safety) {
        return steering(combiner, safety, "seek");
    }

    private static SteeringFactory steering(String combiner, String safety, String behaviour) {
        return Play.steeringFactory(Play.yaml("controllers: {default: {combiner: %s, safety: %s, behaviours: [%s]}}"
                .formatted(combiner, safety, behaviour)));
    }

    private static Play play(String scenario, SteeringFactory steering, long seed) {
        return new Play(Play.scene(scenario.replace("BODY", BODY)), steering, seed);
    }

    private static double metric(Play play, String name) {
        return play.outcome.value(
                SimulatorEngine.METRICS.stream().map(Metric::name).toList().indexOf(name));
    }

    private static void assertClean(Play play, double seconds) {
        assertThat(metric(play, Metric.SUCCESS)).as(play.outcome.toString()).isOne();
        assertThat(metric(play, Metric.TIME)).isLessThan(seconds);
    }

    private static String ring(int count, double noise) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double x = 5 * StrictMath.cos(2 * Math.PI * i / count);
                    double y = 5 * StrictMath.sin(2 * Math.PI * i / count);
                    return "{start: [%s, %s], noise: {position: %s}, route: {waypoints: [[%s, %s]], tolerance: 0.4}, BODY}"
                            .formatted(x, y, noise, -x, -y);
                })
                .collect(Collectors.joining(", ", "{timeLimit: 30, agents: [", "]}"));
    }

    /** Two rooms, joined by a passage of this half length and half width. */
    private static String rooms(double length, double width, String agents) {
        return """
                timeLimit: 60
                obstacles:
                  - {type: polygon, points: [[-L, W], [L, W], [L, 30], [-L, 30]]}
                  - {type: polygon, points: [[-L, -30], [L, -30], [L, -W], [-L, -W]]}
                agents:
                """.replaceAll("\\bL\\b", "" + length).replaceAll("\\bW\\b", "" + width) + agents;
    }

    @ParameterizedTest
    @ValueSource(strings = {"orca", "context", "pipeline", "blend", "running-sum"})
    void aRingSwapsPlacesWithAndWithoutNoise(String combiner) {
        assertClean(play(ring(10, 0), steering(combiner, "true"), 1), 15);
        for (int seed = 1; seed <= 5; seed++) {
            assertClean(play(ring(10, 0.1), steering(combiner, "true"), seed), 15);
        }
    }

    @Test
    void plainOrcaStopsInASymmetricRing() {
        assertThat(metric(play(ring(4, 0), steering("orca", "false"), 1), Metric.COMPLETED))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"orca", "context", "blend"})
    void oneOfTwoBacksOutOfAPassageOnce(String combiner) {
        String passage = rooms(2.5, 0.6, """
                  - {start: [-5, 0], noise: {position: 1}, route: {waypoints: [[6, 0]], plan: true}, BODY}
                  - {start: [5, 0], noise: {position: 1}, route: {waypoints: [[-6, 0]], plan: true}, BODY}
                """);
        for (int seed = 1; seed <= 10; seed++) {
            Play play = play(passage, steering(combiner, "true"), seed);

            assertClean(play, 12);
            assertThat(retreats(play, 0, 1) + retreats(play, 1, -1)).isLessThanOrEqualTo(1);
        }
        assertThat(metric(
                        play(passage, steering("orca", "{rightOfWay: false, recoveryDelay: 0}"), 1), Metric.COMPLETED))
                .isZero();
    }

    /** How often an agent began to go the wrong way inside the passage. */
    private static long retreats(Play play, int agent, int direction) {
        List<Boolean> backing = play.steps.stream()
                .map(step -> step.get(agent))
                .filter(state -> Math.abs(state.x()) < 2.5 && Math.abs(state.vx()) > 0.3)
                .map(state -> direction * state.vx() < 0)
                .toList();
        return IntStream.range(1, backing.size())
                .filter(i -> backing.get(i) && !backing.get(i - 1))
                .count();
    }

    @Test
    void oneThatIsCorneredInADeadEndIsLetOut() {
        String deadEnd = """
                timeLimit: 40
                obstacles: [{type: polygon, points: [[0, 0.55], [12, 0.55], [12, -0.55], [0, -0.55], [0, -4], [13, -4], [13, 4], [0, 4]]}]
                agents:
                  - {start: [8, 0], route: {waypoints: [[11.5, 0]], plan: true}, BODY}
                  - {start: [11, 0], route: {waypoints: [[-6, 0]], plan: true}, BODY}
                """;

        assertClean(play(deadEnd, steering("orca", "true"), 1), 25);
    }

    @Test
    void aCrowdQueuesAtADoor() {
        String door = rooms(0.2, 0.5, """
                  - count: 20
                    spawn: {min: [-7, -3], max: [-2, 3]}
                    route: {waypoints: [[5, 0]], plan: true, tolerance: 1, leave: true}
                    BODY
                """);
        for (int seed = 1; seed <= 3; seed++) {
            assertClean(play(door, steering("orca", "true"), seed), 30);
        }
        assertThat(metric(
                        play(door, steering("orca", "{queueGap: 0, sidestep: 0, recoveryDelay: 0}"), 1),
                        Metric.COMPLETED))
                .isZero();
    }

    @Test
    void twoPipelinesThatMeetHeadOnPassEachOther() {
        String meeting = """
                timeLimit: 20
                agents:
                  - {start: [-5, 0], route: {waypoints: [[5, 2]]}, BODY}
                  - {start: [5, 0], route: {waypoints: [[-5, 2]]}, BODY}
                """;

        assertClean(play(meeting, steering("pipeline", "{sidestep: 0, queueGap: 0}"), 1), 5.5);
        assertThat(metric(play(meeting, steering("pipeline", "false"), 1), Metric.TIME))
                .isGreaterThan(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"orca", "context", "blend", "pipeline"})
    void followsTheEdgeOutOfADeadEndWithNoPath(String combiner) {
        String cup = """
                timeLimit: 30
                obstacles:
                  - {type: wall, from: [4, -2], to: [4, 2]}
                  - {type: wall, from: [4, 2], to: [1, 2]}
                  - {type: wall, from: [4, -2], to: [1, -2]}
                agents: [{start: [2, 0], route: {waypoints: [[9, 0]]}, BODY}]
                """;

        assertClean(play(cup, steering(combiner, "true"), 1), 20);
        assertThat(metric(play(cup, steering(combiner, "{recoveryDelay: 0}"), 1), Metric.COMPLETED))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"orca", "context", "pipeline", "priority"})
    void takesAPlannedPassageThatBarelyFits(String combiner) {
        String gap = rooms(2, 0.39, "  - {start: [-5, 2], route: {waypoints: [[5, -2]], plan: true}, BODY}");

        assertClean(play(gap, steering(combiner, "true"), 1), 15);
    }

    @Test
    void twoPairsThatBlockACorridorComeApart() {
        String corridor = rooms(8, 0.82, """
                  - {start: [-1, 0.41], route: {waypoints: [[9, 0]], leave: true}, BODY}
                  - {start: [-1.3, -0.41], route: {waypoints: [[9, 0]], leave: true}, BODY}
                  - {start: [1.3, 0.41], route: {waypoints: [[-9, 0]], leave: true}, BODY}
                  - {start: [1, -0.41], route: {waypoints: [[-9, 0]], leave: true}, BODY}
                """);

        assertClean(play(corridor, steering("orca", "true"), 1), 25);
    }

    @Test
    void anAgentWhoseSeekIsTurnedOffIsNotTakenAsStuck() {
        String open = "timeLimit: 10\nstuckAfter: 20\nagents: [{start: [0, 0], route: {waypoints: [[5, 0]]}, BODY}]";

        assertThat(metric(play(open, steering("blend", "true", "{type: seek, weight: 0}"), 1), Metric.DISTANCE))
                .isZero();
    }

    @Test
    void aCrowdUsesTheWidthOfADoorThatItTurnsThrough() {
        String door = rooms(0.2, 1.8, """
                  - count: 40
                    spawn: {min: [-9, 3], max: [-2, 12]}
                    route: {waypoints: [[5, 14]], plan: true, tolerance: 2, leave: true}
                    BODY
                """);
        Play play = play(door, steering("orca", "true"), 1);

        assertClean(play, 25);
        // The corner that all their paths go round is at y = 1.8.
        assertThat(play.steps.stream().flatMap(List::stream).filter(state -> Math.abs(state.x()) < 0.2))
                .anyMatch(state -> state.y() < -0.5);
    }

    @Test
    void dodgesAMoverThatDoesNotGiveWay() {
        String boulder = """
                timeLimit: 20
                obstacles: [{type: circle, center: [9, 0], radius: 0.6, motion: {waypoints: [[-30, 0]], speed: 2.5}}]
                agents: [{start: [0, 0], route: {waypoints: [[12, 0]]}, BODY}]
                """;

        assertClean(play(boulder, steering("blend", "true"), 1), 7);
        assertThat(metric(play(boulder, steering("blend", "false"), 1), Metric.COLLISIONS))
                .isPositive();
    }

    @Test
    void stillTakesAPickupByAWallAndCatchesItsPrey() {
        String wall = "timeLimit: 20\nobstacles: [{type: wall, from: [4, -9], to: [4, 9]}]\n";
        String pickup = wall + "pickups: [{at: [3.85, 0], radius: 0.1}]\nagents: [{start: [0, 0], BODY}]";
        String hunt = wall + """
                agents:
                  - {start: [0, 0], catch: {group: prey}, BODY}
                  - {group: prey, start: [3.6, 0], hold: {at: [3.6, 0]}, scored: false, BODY,
                     controller: {combiner: blend, behaviours: [arrive]}}
                """;

        assertClean(play(pickup, steering("blend", "true"), 1), 3);
        assertClean(play(hunt, steering("blend", "true", "pursue"), 1), 3);
    }

    @Test
    void aWideMarginDoesNotCloseAGapThatTheBodyFits() {
        String gap = rooms(1, 0.42, "  - {start: [-4, 0], route: {waypoints: [[4, 0]], plan: true}, BODY}");

        assertClean(play(gap, steering("blend", "{margin: 0.2}"), 1), 8);
    }

    @Test
    void costRisesWithReceptorsNeighboursAndTheFilter() {
        double plain = metric(play(ring(4, 0.1), steering("{type: context, receptors: 16}", "false"), 1), Metric.COST);

        assertThat(List.of(
                        play(ring(4, 0.1), steering("{type: context, receptors: 64}", "false"), 1),
                        play(ring(16, 0.1), steering("{type: context, receptors: 16}", "false"), 1),
                        play(ring(4, 0.1), steering("{type: context, receptors: 16}", "true"), 1)))
                .allSatisfy(play -> assertThat(metric(play, Metric.COST)).isGreaterThan(1.1 * plain));
    }
}
