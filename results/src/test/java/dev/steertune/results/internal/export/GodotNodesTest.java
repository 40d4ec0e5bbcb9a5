package dev.steertune.results.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Documents;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the add-on's nodes in real Godot, which must print no error or warning. The scenes are in resources/godot. */
class GodotNodesTest {
    private static final Path SCRIPTS = Toolchains.ROOT.resolve("results/src/test/resources/godot");
    private static final Map<String, JsonNode> FOUND = new HashMap<>();

    @TempDir
    static Path project;

    @BeforeAll
    static void runGodot() throws Exception {
        ExportFolder.write(project, GodotExport.untuned(project), false);
        for (String script : List.of("checks.gd", "level_2d.gd", "nodes_2d.gd", "nodes_3d.gd")) {
            Files.copy(SCRIPTS.resolve(script), project.resolve(script));
        }
        ExportFiles tuned = new ExportFiles();
        GodotExport.write(
                new ExportedParameters(Documents.parse("""
                {format: 1, engine: builtin, tunedFor: {timeStep: 0.05, body: {radius: 8, maxSpeed: 100, maxAcceleration: 400}},
                 controllers: {'"Tuned" \\': {combiner: {type: context, receptors: 24}, behaviours: [{type: seek}], safety: true}}}
                """, "file", project).toJson(), ""), tuned);
        Files.write(project.resolve("tuned.tres"), tuned.files().get("addons/steertune/parameters/tuned.tres"));
        for (String dimensions : List.of("2d", "3d")) {
            for (String line : GodotRunner.run(project.resolve("nodes_" + dimensions + ".gd"))) {
                String[] parts = line.split(": ", 2);
                FOUND.put(
                        dimensions + " " + parts[0],
                        Documents.parseJson(parts[1], parts[0]).toJson());
            }
        }
    }

    @Test
    void theLevelHasWhatThePhysicsCollidesWith() {
        for (String check : List.of("2d shapes", "2d distorted", "3d shapes", "3d built")) {
            assertThat(FOUND.get(check).path("solid").asInt()).as(check).isGreaterThan(300);
            assertThat(FOUND.get(check).path("wrong")).as(check).isEmpty();
        }
    }

    @Test
    void aDistortedShapeIsLittleLargerThanWhatThePhysicsCollidesWith() {
        JsonNode points = FOUND.get("2d distorted");
        assertThat(points.path("blocked").asDouble() / points.path("solid").asDouble())
                .isBetween(1.0, 1.3);
    }

    @Test
    void aSavedLevelHasCratesAndShortBoundariesAndNoCharacters() {
        assertThat(FOUND.get("2d saved").path("saved"))
                .map(JsonNode::asBoolean)
                .containsExactly(false, true, false, true, false, false, true);
        assertThat(FOUND.get("2d saved").path("running"))
                .map(JsonNode::asBoolean)
                .containsExactly(false, true, false, false, false, false, false);
    }

    @Test
    void anAgentGoesOnWhenItsBodyIsMovedOrMirroredOrItsLevelReplaced() {
        for (String check : List.of("2d again", "2d mirrored", "2d next_level")) {
            assertClean(FOUND.get(check), 0.9, 4.5);
            assertThat(FOUND.get(check).path("miss").asDouble(99)).as(check).isLessThanOrEqualTo(10);
        }
    }

    @Test
    void anAgentGoesRoundAWallAndSaysSo() {
        JsonNode route = FOUND.get("2d route");
        // The way round the wall's end is about 300 pixels, at 100 a second.
        assertClean(route, 2.8, 4.5);
        assertThat(route.path("miss").asDouble()).isLessThanOrEqualTo(10);
        assertThat(route.path("finishedAtOnce").asBoolean(true)).isFalse();
        assertThat(route.path("pathPoints").asInt()).isGreaterThanOrEqualTo(3);
        assertThat(route.path("signals"))
                .map(JsonNode::asText)
                .containsExactly("target_reached", "navigation_finished");
    }

    @Test
    void aScriptMayMoveTheBodyItself() {
        assertClean(FOUND.get("2d own_movement"), 2.5, 4.5);
        assertThat(FOUND.get("2d own_movement").path("miss").asDouble()).isLessThanOrEqualTo(10);
    }

    @Test
    void anAgentCrossesA3dLevel() {
        assertClean(FOUND.get("3d route"), 5.9, 9);
        assertThat(FOUND.get("3d route").path("miss").asDouble()).isLessThanOrEqualTo(0.3);
    }

    @Test
    void anAgentWaitsAtAClosedRoomAndGoesInWhenItOpens() {
        JsonNode door = FOUND.get("2d door");
        assertClean(door.path("closed"), 0.5, 5);
        assertClean(door.path("open"), 0.5, 8);
        assertThat(door.path("stoppedAt").asDouble()).isBetween(70.0, 92.0);
        assertThat(door.path("miss").asDouble()).isLessThanOrEqualTo(10);
        assertThat(door.path("signals"))
                .map(JsonNode::asText)
                .containsExactly("target_unreachable", "navigation_finished", "target_reached", "navigation_finished");
    }

    @Test
    void theLevelFollowsBodiesAndTilesThatComeMoveAndGo() {
        assertThat(FOUND.get("2d changes"))
                .map(JsonNode::asBoolean)
                .containsExactly(false, false, true, false, true, true);
    }

    @Test
    void anAgentAvoidsThePlayerAndCanFollowIt() {
        JsonNode player = FOUND.get("2d player");
        assertClean(player.path("past"), 1.9, 3.5);
        assertClean(player.path("following"), 0, 3);
        assertThat(player.path("gap").asDouble()).isBetween(0.0, 25.0);
    }

    @Test
    void theOtherTasksReachTheRuntime() {
        JsonNode tasks = FOUND.get("2d tasks");
        assertThat(tasks.path("taken")).map(JsonNode::asText).containsExactly("coin");
        assertThat(tasks.path("route").asDouble()).isLessThan(25);
        assertThat(tasks.path("escort").asDouble()).isBetween(30.0, 70.0);
        assertThat(tasks.path("fled").asDouble()).isGreaterThan(200);
        assertThat(tasks.path("hold").asDouble()).isLessThanOrEqualTo(10);
        assertThat(tasks.path("patrolled").asInt()).isGreaterThanOrEqualTo(4);
    }

    @Test
    void theResourceShowsItsValuesAndAnEditActsAtOnce() {
        JsonNode parameters = FOUND.get("2d parameters");
        assertThat(parameters.path("receptors").asInt()).isEqualTo(24);
        assertThat(parameters.path("withoutSeek").asDouble()).isZero();
        assertThat(parameters.path("withSeek").asDouble()).isGreaterThan(20);
        assertThat(parameters.at("/hints/combiner~1solver").asText()).startsWith("mask,weighting");
    }

    private static void assertClean(JsonNode walk, double leastSeconds, double mostSeconds) {
        assertThat(walk.path("collisions").asInt(-1)).as(walk.toString()).isZero();
        assertThat(walk.path("time").asDouble(-1)).as(walk.toString()).isBetween(leastSeconds, mostSeconds);
    }
}
