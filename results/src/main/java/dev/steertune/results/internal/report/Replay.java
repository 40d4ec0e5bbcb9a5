package dev.steertune.results.internal.report;

import static dev.steertune.results.internal.report.EpisodeRecording.MAX_RECORDED_AGENTS;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.results.internal.report.EpisodeRecording.Pose;
import dev.steertune.results.internal.report.EpisodeRecording.Track;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.simulation.BuiltinSteeringFactory;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Controller;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** One episode with one parameter file: the movement, and the decisions of the first few agents, as JSON. */
final class Replay {
    private static final int MAX_POSES = 40_000;
    private static final int MAX_DECISIONS = 900;

    private final ScenarioSpec scenario;
    private final DrawingGrid grid;
    private final List<DecisionRecorder> recorders = new ArrayList<>();
    private final Episode episode;
    final EpisodeRecording recording;

    Replay(PreparedScenario prepared, SteeringFactory steeringFactory, long seed) {
        scenario = prepared.spec();
        grid = DrawingGrid.of(prepared);
        episode = new Episode(prepared, (same, agentSpec, dice) -> steering(steeringFactory, agentSpec, dice), seed);
        recording = EpisodeRecording.of(episode, grid, MAX_POSES);
    }

    /** What it cost to play, in steps of one agent. */
    long work() {
        return Math.round(episode.time() / scenario.timeStep()) * scenario.agentCount();
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("success", recording.succeeded())
                .put("verdict", recording.verdict())
                .put("why", recording.why());
        ArrayNode times = json.putArray("times");
        recording.times().forEach(time -> times.add(Json.number(time)));
        ArrayNode tracks = json.putArray("tracks");
        recording.tracks().forEach(track -> tracks.add(toJson(track)));
        ArrayNode marks = json.putArray("marks");
        recording
                .marks()
                .forEach(mark -> marks.addObject()
                        .put("collision", mark.collision())
                        .put("track", mark.track())
                        .put("x", mark.x())
                        .put("y", mark.y())
                        .set("time", Json.number(mark.time())));
        ArrayNode stuck = json.putArray("stuck");
        recording.stuck().stream()
                .limit(EpisodeRecording.MAX_MARKS)
                .forEach(spot ->
                        stuck.addObject().put("x", spot.x()).put("y", spot.y()).set("time", Json.number(spot.time())));
        // Recorders are made in the order of the agents that have no controller of their own.
        for (int agent = 0, next = 0; next < recorders.size(); agent++) {
            if (episode.agents().get(agent).agentSpec().controller().isEmpty()) {
                ((ObjectNode) tracks.get(agent))
                        .set("mind", recorders.get(next++).toJson());
            }
        }
        return json;
    }

    private AgentSteering steering(SteeringFactory steeringFactory, AgentSpec agentSpec, int dice) {
        if (recorders.size() == MAX_RECORDED_AGENTS) {
            return steeringFactory.create(scenario, agentSpec, dice);
        }
        Controller controller = steeringFactory instanceof BuiltinSteeringFactory own
                ? own.factory(scenario, agentSpec).create(dice)
                : null;
        DecisionRecorder recorder = new DecisionRecorder(
                controller == null ? steeringFactory.create(scenario, agentSpec, dice) : AgentSteering.of(controller),
                () -> episode.time(),
                grid,
                agentSpec.body().maxAcceleration(),
                MAX_DECISIONS / Math.min(MAX_RECORDED_AGENTS / 2, scenario.agentCount()));
        if (controller != null) {
            controller.watch(recorder);
        }
        recorders.add(recorder);
        return recorder;
    }

    private static ObjectNode toJson(Track track) {
        ObjectNode json = Json.object()
                .put("kind", Json.nameOf(track.kind()))
                .put("group", track.group())
                .put("radius", track.radius())
                .put("frames", track.poses().size());
        ArrayNode plans = json.putArray("plans");
        track.plans().forEach(plan -> plans.addObject().put("path", plan.path()).set("time", Json.number(plan.time())));
        json.set("x", changes(track.poses(), Pose::x));
        json.set("y", changes(track.poses(), Pose::y));
        return json.set("heading", changes(track.poses(), Pose::heading));
    }

    /** Delta encoding: each value minus the previous one, without trailing zeros. */
    private static ArrayNode changes(List<Pose> poses, ToIntFunction<Pose> coordinate) {
        ArrayNode changes = Json.array();
        int last = 0;
        for (Pose pose : poses) {
            changes.add(coordinate.applyAsInt(pose) - last);
            last = coordinate.applyAsInt(pose);
        }
        while (!changes.isEmpty() && changes.get(changes.size() - 1).intValue() == 0) {
            changes.remove(changes.size() - 1);
        }
        return changes;
    }
}
