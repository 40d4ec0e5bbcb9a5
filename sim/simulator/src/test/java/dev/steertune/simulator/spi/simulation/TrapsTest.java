package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.simulation.Play.State;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The failures that the sources describe, in the shipped scenes. */
class TrapsTest {
    private static final List<String> PAPER = List.of(
            "a-single-objects",
            "b-classic-deadlock",
            "c-multiple-objects-path",
            "d-holes-in-walls",
            "e-complex-arrangement");

    private static Play play(String scene, String parameters) {
        return new Play(
                Play.shipped(scene),
                Play.steeringFactory(Documents.read(Play.CONFIGS.resolve("params/" + parameters + ".yaml"))),
                1);
    }

    @Test
    void seekingAloneSucceedsInNoneOfThePapersScenes() {
        assertThat(PAPER).allMatch(scene -> play("paper/" + scene, "seek-only").metric("success") == 0);
    }

    @Test
    void aClassicBlendDeadlocksInTheSecondSceneAndContextSteeringDoesNot() {
        Play blend = play("paper/b-classic-deadlock", "classic-blend");
        assertThat(blend.outcome.ending()).isEqualTo("stuck");
        assertThat(blend.metric("collisions")).isZero();
        assertThat(blend.metric("pickups")).isZero();
        assertThat(play("paper/b-classic-deadlock", "defaults").metric("success"))
                .isEqualTo(1);
    }

    @Test
    void aBlendComesToRestBeforeAGapThatItWouldFit() {
        SteeringFactory steeringFactory = Play.steeringFactory(
                "{type: blend, responseTime: 0.5}", "{type: separation, range: 4, falloff: linear}, seek");
        Play blend = new Play(Play.shipped("traps/equilibrium"), steeringFactory, 1);
        assertThat(blend.outcome.ending()).isEqualTo("stuck");
        assertThat(blend.last(0).x()).isLessThan(4);
        assertThat(blend.metric("collisions")).isZero();
    }

    @Test
    void whiskersAreTrappedInTheCorner() {
        Play whiskers = new Play(Play.shipped("traps/corner"), Play.steeringFactory("priority", "avoid-rays, seek"), 1);
        State end = whiskers.last(0);
        assertThat(whiskers.metric("completed")).isZero();
        assertThat(end.x()).isBetween(3.5, 6.0);
        assertThat(Math.abs(end.y())).isLessThan(1);
    }

    @Test
    void theBoxPassesANarrowCorridorMoreCalmlyThanWhiskers() {
        PreparedScenario corridor = Play.shipped("traps/narrow-corridor");
        Play whiskers = new Play(corridor, Play.steeringFactory("priority", "avoid-rays, seek"), 1);
        Play box = new Play(
                corridor, Play.steeringFactory("blend", "{type: avoid-box, margin: 0.02, weight: 2}, seek"), 1);
        assertThat(box.metric("completed")).isEqualTo(1);
        assertThat(box.metric("score")).isGreaterThan(whiskers.metric("score"));
    }
}
