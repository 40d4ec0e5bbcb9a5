package dev.steertune.results.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.internal.stored.Manifest;
import dev.steertune.optimizer.internal.stored.RunRecord;
import dev.steertune.optimizer.internal.stored.Solution;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.engine.Engine;
import dev.steertune.simulator.internal.engine.EngineType;
import dev.steertune.simulator.internal.engine.Player;
import dev.steertune.simulator.internal.file.Documents;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.world.Brains;
import dev.steertune.simulator.internal.world.Scene;
import dev.steertune.simulator.internal.world.WorldEngine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Plays a run's start and named picks again, on as many scenarios as a report has room and time for. */
final class Replays {
    private static final int MOST_CHARACTERS = 3_500_000;
    /** Steps of one agent: about a second's worth. */
    private static final long MOST_WORK = 400_000;

    private final RunRecord run;
    private final ArrayNode scenes = Json.array();
    /** Many routes may lead through one level, which is then written once. */
    private final List<String> terrains = new ArrayList<>();

    private final Set<String> omissions = new LinkedHashSet<>();
    private int characters;
    private long work;

    private Replays(RunRecord run) {
        this.run = run;
    }

    /** The scenes, their terrains, and sentences on what is left out. */
    static ObjectNode of(RunRecord run) {
        Replays replays = new Replays(run);
        try {
            replays.open();
        } catch (InputException e) {
            replays.omissions.add("A replay could not be played: " + e.getMessage());
        }
        ObjectNode json = Json.object();
        json.set("scenes", replays.scenes);
        replays.terrains.forEach(json.putArray("terrains")::add);
        replays.omissions.forEach(json.putArray("omissions")::add);
        return json;
    }

    private void open() {
        Node job = Documents.of(run.manifest().job(), "the run's job");
        EngineType type = EngineType.of(job);
        // Looking at a run, which may be somebody else's, must never start its command.
        try (Engine engine = type.runsCommands() ? null : type.open(job)) {
            if (engine instanceof WorldEngine worlds) {
                play(worlds);
            } else {
                omissions.add("There is no replay, because this run was played in a game of its own."
                        + " Load params.json into the game to see it move.");
            }
        }
    }

    private void play(WorldEngine engine) {
        Manifest manifest = run.manifest();
        if (engine.simulationVersion() != manifest.simulationVersion()) {
            omissions.add("The run used version " + manifest.simulationVersion() + " of the simulation and the replays"
                    + " use version " + engine.simulationVersion() + ", so they may disagree with the figures.");
        }
        Map<String, Brains> cast = cast(engine);
        Player winner = engine.player(Documents.of(run.summary().winner().parameters(), "the winner"));
        Set<String> shown = new HashSet<>();
        for (Shot shot : Shot.listFor(run)) {
            Node scenario = Documents.parseJson(run.scenarios().apply(shot.hash()), "scenario " + shot.hash());
            Scene scene = engine.stage(scenario);
            if (shot.isRetake() && !winner.usesSeed(scene)) {
                continue;
            }
            if (work > MOST_WORK || !add(shot, scene, cast)) {
                break;
            }
            shown.add(shot.hash());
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
    private Map<String, Brains> cast(WorldEngine engine) {
        Summary summary = run.summary();
        List<Solution> solutions = new ArrayList<>(List.of(summary.start(), summary.winner()));
        summary.picks().keySet().forEach(pick -> summary.pick(pick).ifPresent(solutions::add));
        Map<String, Brains> cast = new LinkedHashMap<>();
        solutions.forEach(solution -> cast.computeIfAbsent(
                solution.id(), id -> engine.brains(engine.read(Documents.of(solution.parameters(), id)))));
        return cast;
    }

    /** False if there is no room for it. */
    private boolean add(Shot shot, Scene scene, Map<String, Brains> cast) {
        Scenery scenery = Scenery.of(scene.scenario());
        ObjectNode json = Json.object()
                .put("name", scene.name())
                .put("set", shot.set())
                .put("seed", Long.toString(shot.seed()))
                .put("walls", scenery.walls())
                .put("routes", scenery.routes())
                .put("goals", scenery.goals());
        List<String> ids = List.copyOf(cast.keySet());
        List<Take> takes = List.copyOf(cast.values()).parallelStream()
                .map(brains -> new Take(scene, brains, shot.seed()))
                .toList();
        Bounds bounds = scenery.bounds();
        for (int i = 0; i < takes.size(); i++) {
            json.withObjectProperty("takes").set(ids.get(i), takes.get(i).toJson());
            bounds = takes.get(i).recording.extend(bounds);
            work += takes.get(i).work();
        }
        json.putArray("bounds")
                .add(bounds.left())
                .add(bounds.top())
                .add(bounds.width())
                .add(bounds.height());

        boolean isNewTerrain = !terrains.contains(scenery.solids());
        characters +=
                Json.line(json).length() + (isNewTerrain ? scenery.solids().length() : 0);
        if (characters > MOST_CHARACTERS) {
            return false;
        }
        if (isNewTerrain) {
            terrains.add(scenery.solids());
        }
        scenes.add(json.put("terrain", terrains.indexOf(scenery.solids())));
        takes.forEach(take -> noteOmissions(scene, take.recording));
        return true;
    }

    private void noteOmissions(Scene scene, Recording recording) {
        if (recording.stride() > 1) {
            omissions.add("Long or crowded replays skip steps, and move straight between those that they keep.");
        }
        if (recording.marks().size() == Recording.MOST_MARKS) {
            omissions.add("A replay marks its first " + Recording.MOST_MARKS + " collisions and pick-ups.");
        }
        if (scene.scenario().agentCount() > Take.MOST_MINDS) {
            omissions.add("Forces and context maps are kept for a scenario's first " + Take.MOST_MINDS + " agents.");
        }
    }
}
