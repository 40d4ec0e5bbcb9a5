package dev.steertune.simulator.spi.simulation;

import static dev.steertune.simulator.spi.simulation.Play.BODY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.simulation.Play.State;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each shipped situation has its right outcome with untuned values, judged from the agents' paths. */
class SituationsTest {
    private static final SteeringFactory UNTUNED = Play.steeringFactory(
            Play.yaml(
                    "controllers: {default: {combiner: blend, safety: true, behaviours: [avoid-collision, separation, seek]}}"));

    private static void succeeds(String situation, Consumer<Play> check) {
        PreparedScenario scenario = Play.shipped("situations/" + situation);
        for (int seed = 1; seed <= 3; seed++) {
            Play play = new Play(scenario, UNTUNED, seed);
            assertThat(play.metric("success"))
                    .as("seed %d ends as %s", seed, play.outcome.ending())
                    .isEqualTo(1);
            check.accept(play);
        }
    }

    private static double distance(State state, double x, double y) {
        return Math.hypot(state.x() - x, state.y() - y);
    }

    private static double length(List<State> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(i -> path.get(i).distanceTo(path.get(i - 1)))
                .sum();
    }

    @Test
    void guardsStepAsideAndGoBack() {
        succeeds("make-way", play -> {
            assertThat(length(play.path(0))).isLessThan(13.6);
            double furthest = 0;
            for (int guard = 1; guard <= 8; guard++) {
                State post = play.path(guard).get(0);
                furthest = Math.max(
                        furthest,
                        play.path(guard).stream()
                                .mapToDouble(post::distanceTo)
                                .max()
                                .orElseThrow());
                assertThat(play.last(guard).distanceTo(post)).isLessThanOrEqualTo(0.25);
            }
            assertThat(furthest).isGreaterThan(0.25);
        });
    }

    @Test
    void aCartSlowsForCornersAndRestsAtTheEnd() {
        succeeds("stop", play -> {
            // From full speed it needs 3.6 to stop.
            assertThat(play.path(0)).allMatch(state -> state.x() < 11.3 && state.y() < 16.4);
            assertThat(distance(play.last(0), 3, 16)).isLessThanOrEqualTo(0.4);
            assertThat(play.last(0).speed()).isLessThanOrEqualTo(0.02 * 6);
        });
    }

    @Test
    void aSlowTurnerSlowsBeforeAWaypointInsideItsTurningCircle() {
        Play play = new Play("""
                {agents: [{start: [0, 0], route: {waypoints: [[10, 0], [10, -2], [0, -6]], tolerance: 0.4},
                  body: {radius: 0.5, maxSpeed: 5, maxAcceleration: 5, locomotion: turn-and-go, maxTurnRate: 50}}]}
                """, UNTUNED);
        assertThat(play.metric("success")).isEqualTo(1);
        assertThat(play.path(0)).allMatch(state -> state.x() < 11);
        assertThat(play.metric("stuckTime")).isLessThan(0.2);
    }

    @Test
    void aHunterTakesTheDoors() {
        succeeds("chase", play -> {
            double shortest = distance(play.path(0).get(0), 10, 4)
                    + 0.5
                    + Math.hypot(9.5, 5.5)
                    + 0.5
                    + distance(play.last(0), 20.5, 9.5);
            assertThat(length(play.path(0))).isBetween(shortest, 1.2 * shortest);
        });
    }

    @Test
    void anArcherStaysInItsBand() {
        succeeds(
                "kite",
                play -> assertThat(play.steps.stream()
                                .mapToDouble(step -> step.get(0).distanceTo(step.get(1)))
                                .filter(distance -> distance >= 3.5 && distance <= 5.5)
                                .count())
                        .isGreaterThan(play.steps.size() * 8L / 10));
    }

    @Test
    void wolvesFormAnEvenRing() {
        succeeds("surround", play -> {
            State centre = play.last(7);
            double[] bearings = IntStream.range(0, 7)
                    .mapToObj(play::last)
                    .mapToDouble(wolf -> Math.toDegrees(Math.atan2(wolf.y() - centre.y(), wolf.x() - centre.x())))
                    .sorted()
                    .toArray();
            for (int i = 1; i < 7; i++) {
                assertThat(bearings[i] - bearings[i - 1]).isCloseTo(360.0 / 7, within(10.0));
            }
        });
    }

    @Test
    void aSquadFollowsAndSettles() {
        succeeds("squad", play -> {
            for (int soldier = 0; soldier < 4; soldier++) {
                assertThat(play.last(soldier).distanceTo(play.last(4))).isLessThan(3);
                assertThat(length(play.path(soldier).subList(play.steps.size() - 60, play.steps.size())))
                        .isLessThan(0.05);
            }
        });
    }

    @Test
    void aFormationEndsInItsSlots() {
        succeeds("formation", play -> {
            State leader = play.last(4);
            double cos = Math.cos(Math.toRadians(leader.heading()));
            double sin = Math.sin(Math.toRadians(leader.heading()));
            assertThat(distance(play.last(2), leader.x() - 2.4 * cos - 2 * sin, leader.y() - 2.4 * sin + 2 * cos))
                    .isLessThan(0.2);
        });
    }

    @Test
    void aGuardLeavesItsRoundToCatchWhomItSees() {
        succeeds("patrol", play -> {
            assertThat(play.metric("catches")).isEqualTo(1);
            assertThat(distance(play.last(0), 12.5, 12)).isLessThan(0.7);
        });
    }

    @Test
    void aGuardSeesNeitherThroughAWallNorBehindItself() {
        String scenario = "{obstacles: [WALL], agents: [{start: [0, 0], " + BODY + ", route: {waypoints: [[6, 0]]},"
                + " catch: {group: thief}, sight: {range: 5, angle: 170}},"
                + " {group: thief, start: AT, " + BODY + ", hold: {at: AT}, scored: false}]}";
        String wall = "{type: wall, from: [-5, 1], to: [12, 1]}";
        assertThat(new Play(scenario.replace("WALL", "").replace("AT", "[4, 2]"), UNTUNED).metric("catches"))
                .isEqualTo(1);
        assertThat(new Play(scenario.replace("WALL", wall).replace("AT", "[4, 2]"), UNTUNED).metric("catches"))
                .isZero();
        assertThat(new Play(scenario.replace("WALL", "").replace("AT", "[-2, 1]"), UNTUNED).metric("catches"))
                .isZero();
    }

    @Test
    void aHordeIsJudgedByTheShareThatGetsThere() {
        Play play = new Play(Play.shipped("situations/horde"), UNTUNED, 1);
        assertThat(play.metric("completed")).isEqualTo(1);
        assertThat(play.metric("arrived")).isGreaterThanOrEqualTo(0.9);
        assertThat(IntStream.range(0, 80)
                        .filter(zombie -> play.last(zombie).x() > 20.5)
                        .count())
                .isGreaterThan(64);
        assertThat(play.last(80).present()).isTrue();
    }

    @Test
    void contactWithinAGroupCanBeAllowed() {
        String scenario = "{agents: [{start: [0, 0.1], " + BODY + ", route: {waypoints: [[6, 0]]}, allowContact: true},"
                + " {group: GROUP, start: [6, 0], " + BODY + ", route: {waypoints: [[0, 0]]}, allowContact: true}]}";
        Play own = new Play(scenario.replace("GROUP", "default"), Play.SEEK);
        assertThat(own.metric("collisions")).isPositive();
        assertThat(own.metric("collisionsPerAgent")).isEqualTo(own.metric("collisions") / 2);
        assertThat(own.metric("success")).isEqualTo(1);
        assertThat(new Play(scenario.replace("GROUP", "others"), Play.SEEK).metric("success"))
                .isZero();
    }

    @Test
    void aCarBacksOutAndNeverTurnsTighterThanItCan() {
        succeeds("car", play -> {
            List<State> path = play.path(0);
            assertThat(path.get(20).vx()).isNegative();
            assertThat(path.get(20).heading()).isBetween(-30.0, 30.0);
            for (int i = 1; i < path.size(); i++) {
                double turn = Math.toRadians(Math.IEEEremainder(
                        path.get(i).heading() - path.get(i - 1).heading(), 360));
                assertThat(Math.abs(turn)).isLessThanOrEqualTo(path.get(i).distanceTo(path.get(i - 1)) / 2.5 + 1e-9);
            }
        });
    }

    @Test
    void dampingDividesTheVelocityAsBox2dDoes() {
        succeeds("damping", play -> {});
        Play play = new Play(
                "{timeLimit: 10, agents: [{start: [0, 0], body: {radius: 1, maxSpeed: 9, maxAcceleration: 6, damping: 2}}]}",
                Play.pushing(6, 0));
        assertThat(play.path(0).get(1).vx()).isCloseTo(6 * 0.05 / 1.1, within(1e-9));
        assertThat(play.last(0).vx()).isCloseTo(6 / 2.0, within(1e-6));
    }

    @Test
    void raysAreEnoughToCrossRooms() {
        succeeds("rays", play -> assertThat(play.metric("time")).isLessThan(11));
    }

    @Test
    void pathsFollowDoorsThatShutAndOpen() {
        succeeds(
                "doors",
                play -> assertThat(play.path(0).stream().filter(state -> Math.abs(state.x() - 10.25) < 0.25))
                        .isNotEmpty()
                        .allMatch(state -> state.y() > 10));
    }

    @Test
    void aMovingWallPushesAnAgentAndCountsOnce() {
        Play play = new Play(
                "{timeLimit: 4, obstacles: [{type: wall, from: [-1, -2], to: [-1, 2],"
                        + " motion: {waypoints: [[2, -2]], speed: 1, mode: open}}], agents: [{start: [0, 0], " + BODY
                        + "}]}",
                Play.pushing(0, 0));
        assertThat(play.last(0).x()).isCloseTo(2.25, within(1e-6));
        assertThat(play.metric("collisions")).isEqualTo(1);
    }

    @Test
    void preyFleesWhateverBecomesOfItsOwnTask() {
        for (String task : List.of("", "route: {waypoints: [[4.5, 0]]},")) {
            Play play = new Play(
                    "{timeLimit: 10, pickups: [{at: [1, 0]}], agents: [{start: [0, 0], " + BODY
                            + ", catch: {group: hare}},"
                            + " {group: hare, start: [4, 0], body: {radius: 0.25, maxSpeed: 3, maxAcceleration: 6}, "
                            + task
                            + " controller: {combiner: blend, behaviours: [flee]}}]}",
                    Play.SEEK);
            assertThat(play.metric("pickups")).isEqualTo(1);
            assertThat(play.metric("catches")).as(task).isZero();
        }
    }

    @Test
    void aFarAgentsHeadingDoesNotLeakIntoAnothersTarget() {
        String scenario = "{timeLimit: 3, agents: [{start: [0, 0], " + BODY + ", route: {waypoints: [[5, 1]]}},"
                + " {group: cat, start: [500, 0], " + BODY + ", catch: {group: mouse}, scored: false},"
                + " {group: mouse, start: [600, 0], heading: HEADING, " + BODY + ", scored: false}]}";
        SteeringFactory offset = Play.steeringFactory("blend", "offset-pursuit");
        assertThat(new Play(scenario.replace("HEADING", "120"), offset).path(0))
                .isEqualTo(new Play(scenario.replace("HEADING", "0"), offset).path(0));
    }
}
