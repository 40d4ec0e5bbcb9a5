package dev.steertune.results.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.results.internal.report.EpisodeRecording.Mark;
import dev.steertune.results.internal.report.EpisodeRecording.Pose;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EpisodeRecordingTest {
    /** A radius is 40 cells. */
    private static final double CELL = 0.25 / 40;

    @Test
    void marksLieWhereTheDiscsFirstTouch() {
        EpisodeRecording recording = new Replay(scene(8), steeringFactory("{type: blend}"), 1).recording;

        List<Mark> marks = recording.marks();
        assertThat(marks).extracting(Mark::collision).containsExactly(false, true);
        assertThat(marks.get(0).x() * CELL).isCloseTo(2, within(CELL));
        // At most one step at full speed past the point of contact.
        assertThat(marks.get(1).x() * CELL).isBetween(3.25, 3.35);
    }

    @Property(tries = 30, seed = "1")
    void aThinnedRecordingStillShowsTheEpisodeAtItsOwnTimes(
            @ForAll @IntRange(min = 1, max = 60) int goal, @ForAll @IntRange(min = 1, max = 300) int maxPoses) {
        PreparedScenario scene = scene(goal);
        SteeringFactory steeringFactory = steeringFactory("{type: dither}");
        EpisodeRecording recording =
                EpisodeRecording.of(new Episode(scene, steeringFactory, 1), DrawingGrid.of(scene), maxPoses);

        Episode episode = new Episode(scene, steeringFactory, 1);
        for (int frame = 0; frame < recording.times().size(); frame++) {
            while (episode.time() < recording.times().get(frame)) {
                episode.step();
            }
            Pose pose = recording.tracks().get(0).poses().get(frame);
            assertThat(pose.x() * CELL).isCloseTo(episode.agents().get(0).x(), within(CELL));
        }
        assertThat(episode.isOver()).isTrue();
        assertThat(recording.times()).hasSizeLessThanOrEqualTo(Math.max(24, maxPoses) + 2);
    }

    @Test
    void watchingAMindChangesNothingAndShowsDangerWhereTheObstacleIs() {
        SteeringFactory steeringFactory =
                steeringFactory("{type: context, receptors: 8, range: 10, dangerAngle: 30, blur: 0}");
        Replay replay = new Replay(scene(8), steeringFactory, 1);

        assertThat(replay.recording.outcome()).isEqualTo(Episode.play(scene(8), steeringFactory, 1));
        JsonNode first = replay.toJson().at("/tracks/0/mind/thoughts/0");
        assertThat(first.path("danger").asText()).matches("[1-9a-z]0{7}");
    }

    private static PreparedScenario scene(int goal) {
        return PreparedScenario.read(yaml("""
                name: line
                timeStep: 0.05
                timeLimit: 60
                onCollision: pass
                obstacles: [{type: circle, center: [4, 0], radius: 0.5}]
                pickups: [{at: [2, 0], radius: 0.25}]
                agents:
                  - start: [0, 0]
                    body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
                    route: {waypoints: [[%d, 0]], tolerance: 0.5}
                """.formatted(goal)));
    }

    private static SteeringFactory steeringFactory(String combiner) {
        BuiltinEngine engine = new BuiltinEngine();
        return engine.steeringFactory(
                engine.read(yaml("controllers: {default: {combiner: " + combiner + ", behaviours: [{type: seek}]}}")));
    }

    private static Node yaml(String text) {
        return Documents.parse(text, "test.yaml", Path.of(""));
    }
}
