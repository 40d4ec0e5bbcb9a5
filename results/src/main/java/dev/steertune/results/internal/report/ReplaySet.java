package dev.steertune.results.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunRecord;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.ScenarioText;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.simulator.spi.simulation.SimulatorEngine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Plays a run's start and named picks again, on as many scenarios as a report has room and time for. */
public final class ReplaySet {
    private static final int MAX_CHARACTERS = 3_500_000;
    /** Steps of one agent: about a second's worth. */
    private static final long MAX_WORK = 400_000;

    private final RunRecord run;
    private final ArrayNode scenarios = Json.array();
    /** Many routes may lead through one level, which is then written once. */
    private final List<String> terrains = new ArrayList<>();

    private final Set<String> omissions = new LinkedHashSet<>();
    private int characters;
    private long work;

    private ReplaySet(RunRecord run) {
        this.run = run;
    }

    /** The scenarios, their terrains, and sentences on what is left out. */
    public static ObjectNode of(RunRecord run) {
        ReplaySet replays = new ReplaySet(run);
        try {
            replays.open();
        } catch (InputException e) {
            replays.omissions.add("A replay could not be played: " + e.getMessage());
        }
        ObjectNode json = Json.object();
        json.set("scenes", replays.scenarios);
        replays.terrains.forEach(json.putArray("terrains")::add);
        replays.omissions.forEach(json.putArray("omissions")::add);
        return json;
    }

    private void open() {
        Node job = Documents.of(run.manifest().job(), "the run's job");
        EngineType type = EngineType.of(job);
        // Looking at a run, which may be somebody else's, must never start its command.
        try (Engine engine = type.runsCommands() ? null : type.open(job)) {
            if (engine instanceof SimulatorEngine worlds) {
                play(worlds);
            } else {
                omissions.add("There is no replay, because this run was played in a game of its own."
                        + " Load params.json into the game to see it move.");
            }
        }
    }

    private void play(SimulatorEngine engine) {
        Manifest manifest = run.manifest();
        if (engine.simulationVersion() != manifest.simulationVersion()) {
            omissions.add("The run used version " + manifest.simulationVersion() + " of the simulation and the replays"
                    + " use version " + engine.simulationVersion() + ", so they may disagree with the figures.");
        }
        Map<String, SteeringFactory> controllers = controllers(engine);
        EpisodeRunner winner = engine.runner(Documents.of(run.summary().winner().parameters(), "the winner"));
        Set<String> shown = new HashSet<>();
        for (ReplayEpisode episode : ReplayEpisode.listFor(run)) {
            Node scenario = ScenarioText.parse(run.scenarios().apply(episode.hash()), "scenario " + episode.hash());
            PreparedScenario prepared = engine.scenario(scenario);
            if (episode.isRepeat() && !winner.usesSeed(prepared)) {
                continue;
            }
            if (work > MAX_WORK || !add(episode, prepared, controllers)) {
                break;
            }
            shown.add(episode.hash());
        }
        long all = manifest.scenarios().all().stream()
                .map(Manifest.Input::hash)
                .distinct()
                .count();
        if (shown.size() < all) {
            omissions.add("To stay small and quick, this page replays " + shown.size() + " of the run's " + all
                    + " scenarios. The simulate command can draw any other.");
        }
    }

    /** By the solution's id. */
    private Map<String, SteeringFactory> controllers(SimulatorEngine engine) {
        Summary summary = run.summary();
        List<Solution> solutions = new ArrayList<>(List.of(summary.start(), summary.winner()));
        summary.picks().keySet().forEach(pick -> summary.pick(pick).ifPresent(solutions::add));
        Map<String, SteeringFactory> controllers = new LinkedHashMap<>();
        solutions.forEach(solution -> controllers.computeIfAbsent(
                solution.id(), id -> engine.steeringFactory(engine.read(Documents.of(solution.parameters(), id)))));
        return controllers;
    }

    /** False if there is no room for it. */
    private boolean add(ReplayEpisode episode, PreparedScenario prepared, Map<String, SteeringFactory> controllers) {
        StaticShapes shapes = StaticShapes.of(prepared.spec());
        ObjectNode json = Json.object()
                .put("name", prepared.name())
                .put("set", episode.set())
                .put("seed", Long.toString(episode.seed()))
                .put("walls", shapes.walls())
                .put("routes", shapes.routes())
                .put("goals", shapes.goals());
        List<String> ids = List.copyOf(controllers.keySet());
        List<Replay> replays = List.copyOf(controllers.values()).parallelStream()
                .map(steeringFactory -> new Replay(prepared, steeringFactory, episode.seed()))
                .toList();
        DrawingBounds bounds = shapes.bounds();
        for (int i = 0; i < replays.size(); i++) {
            json.withObjectProperty("takes").set(ids.get(i), replays.get(i).toJson());
            bounds = replays.get(i).recording.extend(bounds);
            work += replays.get(i).work();
        }
        json.putArray("bounds")
                .add(bounds.left())
                .add(bounds.top())
                .add(bounds.width())
                .add(bounds.height());

        boolean isNewTerrain = !terrains.contains(shapes.solids());
        characters += Json.line(json).length() + (isNewTerrain ? shapes.solids().length() : 0);
        if (characters > MAX_CHARACTERS) {
            return false;
        }
        if (isNewTerrain) {
            terrains.add(shapes.solids());
        }
        scenarios.add(json.put("terrain", terrains.indexOf(shapes.solids())));
        replays.forEach(replay -> noteOmissions(prepared, replay.recording));
        return true;
    }

    private void noteOmissions(PreparedScenario prepared, EpisodeRecording recording) {
        if (recording.stride() > 1) {
            omissions.add("Long or crowded replays skip steps, and move straight between those that they keep.");
        }
        if (recording.marks().size() == EpisodeRecording.MAX_MARKS) {
            omissions.add("A replay marks its first " + EpisodeRecording.MAX_MARKS + " collisions and pick-ups.");
        }
        if (prepared.spec().agentCount() > Replay.MAX_RECORDED_AGENTS) {
            omissions.add("Forces and context maps are kept for a scenario's first " + Replay.MAX_RECORDED_AGENTS
                    + " agents.");
        }
    }
}
