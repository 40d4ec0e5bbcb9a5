package dev.steertune.results.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Plays several parameter files on a run's scenarios, on as many as a page has room and time for. */
public final class ReplaySet {
    private static final int MAX_CHARACTERS = 3_500_000;
    /** Steps of one agent: about a second's worth. */
    private static final long MAX_WORK = 400_000;

    /** A scenario that was replayed, with the scores of the first two parameter files. */
    private record Played(PlaygroundData.Entry entry, double before, double after, boolean succeeded) {}

    private final FinishedRun run;
    private final ArrayNode scenarios = Json.array();
    private final List<Played> played = new ArrayList<>();
    /** Many routes may lead through one level, which is then written once. */
    private final List<String> terrains = new ArrayList<>();

    private final Set<String> omissions = new LinkedHashSet<>();
    private int characters;
    private long work;

    private ReplaySet(FinishedRun run, Function<RunReplayer, Map<String, SteeringFactory>> controllers) {
        this.run = run;
        try {
            RunReplayer.of(run)
                    .ifPresentOrElse(
                            player -> play(player, controllers.apply(player)),
                            () -> omissions.add("There is no replay, because this run was played in a game of its own."
                                    + " Load params.json into the game to see it move."));
        } catch (InputException e) {
            omissions.add("A replay could not be played: " + e.getMessage());
        }
    }

    /** A run's start and named picks, by their ids. */
    public static ReplaySet of(FinishedRun run) {
        Summary summary = run.summary();
        List<Solution> solutions = new ArrayList<>(List.of(summary.start(), summary.winner()));
        summary.picks().keySet().forEach(pick -> summary.pick(pick).ifPresent(solutions::add));
        return new ReplaySet(run, player -> {
            Map<String, SteeringFactory> controllers = new LinkedHashMap<>();
            solutions.forEach(solution -> controllers.computeIfAbsent(solution.id(), id -> player.steering(solution)));
            return controllers;
        });
    }

    /** The winners of several runs, by their places in the list, on the scenarios of the first. */
    public static ReplaySet ofWinners(List<FinishedRun> runs) {
        return new ReplaySet(runs.get(0), first -> {
            Map<String, SteeringFactory> controllers = new LinkedHashMap<>();
            for (FinishedRun each : runs) {
                RunReplayer player = RunReplayer.of(each)
                        .orElseThrow(() -> new InputException("one of the runs was played in a game of its own"));
                controllers.put(
                        String.valueOf(controllers.size()),
                        player.steering(each.summary().winner()));
            }
            return controllers;
        });
    }

    /** The scenarios, their terrains, and sentences on what is left out. */
    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("typical", typical());
        json.set("scenes", scenarios);
        terrains.forEach(json.putArray("terrains")::add);
        omissions.forEach(json.putArray("omissions")::add);
        return json;
    }

    /** The scenarios that were replayed, the typical one first. */
    public List<PlaygroundData.Entry> entries() {
        List<PlaygroundData.Entry> entries =
                new ArrayList<>(played.stream().map(Played::entry).toList());
        Collections.rotate(entries.subList(0, Math.min(entries.size(), typical() + 1)), 1);
        return entries;
    }

    /** Of the scenarios that end as most of the winner's episodes do, the one with the median gain in score. */
    private int typical() {
        Solution winner = run.summary().winner();
        boolean mostSucceed =
                Objects.requireNonNullElse(winner.test(), winner.train()).mean(Metric.SUCCESS) >= 0.5;
        List<Played> usual =
                played.stream().filter(each -> each.succeeded == mostSucceed).toList();
        List<Played> byGain = (usual.isEmpty() ? played : usual)
                .stream()
                        .sorted(Comparator.comparingDouble(each -> each.after - each.before))
                        .toList();
        return byGain.isEmpty() ? 0 : played.indexOf(byGain.get(byGain.size() / 2));
    }

    private void play(RunReplayer player, Map<String, SteeringFactory> controllers) {
        Manifest manifest = run.manifest();
        if (!player.isSameSimulation()) {
            omissions.add("The run used version " + manifest.simulationVersion() + " of the simulation and the replays"
                    + " use version " + player.engine().simulationVersion()
                    + ", so they may disagree with the figures.");
        }
        EpisodeRunner winner =
                player.engine().runner(Documents.of(run.summary().winner().parameters(), "the winner"));
        Set<String> shown = new HashSet<>();
        for (ReplayEpisode episode : ReplayEpisode.listFor(run)) {
            if (work > MAX_WORK) {
                break;
            }
            PreparedScenario prepared = player.scenario(episode.hash());
            if (episode.isRepeat() && !winner.usesSeed(prepared)) {
                continue;
            }
            if (!add(episode, prepared, controllers)) {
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

    /** False if there is no room for it. */
    private boolean add(ReplayEpisode episode, PreparedScenario prepared, Map<String, SteeringFactory> controllers) {
        StaticShapes shapes = StaticShapes.of(prepared);
        ObjectNode json = Json.object()
                .put("name", prepared.name())
                .put("set", episode.set())
                .put("seed", Long.toString(episode.seed()))
                .put("walls", shapes.walls())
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
        EpisodeRecording after = replays.get(Math.min(1, replays.size() - 1)).recording;
        played.add(new Played(
                new PlaygroundData.Entry(prepared, episode.set(), episode.seed()),
                replays.get(0).recording.value(Metric.SCORE),
                after.value(Metric.SCORE),
                after.succeeded()));
        replays.forEach(replay -> noteOmissions(prepared, replay.recording));
        return true;
    }

    private void noteOmissions(PreparedScenario prepared, EpisodeRecording recording) {
        if (recording.stride() > 1) {
            omissions.add("Long or crowded replays skip steps, and move straight between those that they keep.");
        }
        if (recording.marks().size() >= EpisodeRecording.MAX_MARKS) {
            omissions.add("A replay marks its first " + EpisodeRecording.MAX_MARKS
                    + " collisions; simulate --picture draws them all.");
        }
        if (prepared.spec().agentCount() > EpisodeRecording.MAX_RECORDED_AGENTS) {
            omissions.add("Forces, context maps and planned paths are kept for a scenario's first "
                    + EpisodeRecording.MAX_RECORDED_AGENTS + " agents.");
        }
    }
}
