package dev.steertune.results.spi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.job.Budget;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.internal.report.ControllerJson;
import dev.steertune.results.internal.report.RunReplayer;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.simulation.SimulatorEngine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Gives what has no summary the form of a finished run, so that it can be replayed and exported. */
public final class FinishedRunFactory {
    private static final String STOPPED = "request";
    private static final MetricEstimates UNMEASURED = new MetricEstimates(0, Map.of());

    private FinishedRunFactory() {}

    /** Whether this is the best so far of a run that has not finished. */
    public static boolean isStopped(Summary summary) {
        return summary.effort().stoppedBy().equals(STOPPED);
    }

    /** A finished run, or else the best so far of one that was cancelled, interrupted or killed. */
    public static FinishedRun of(RunFolder folder) {
        return folder.isFinished() ? folder.record() : bestSoFar(folder).orElseGet(folder::record);
    }

    /** Empty if the run was stopped before it had measured any candidate. */
    public static Optional<FinishedRun> bestSoFar(RunFolder folder) {
        List<Solution> leaders = new ArrayList<>();
        List<Summary.Step> history = new ArrayList<>();
        for (RunEvent event : folder.events()) {
            if (event.type() == RunEvent.Type.CANDIDATE && event.payload() instanceof RunEvent.Candidate candidate) {
                leaders.add(candidate.solution());
            } else if (event.type() == RunEvent.Type.GENERATION
                    && event.payload() instanceof RunEvent.Generation step) {
                history.add(new Summary.Step(step.episodes(), step.combiner(), step.metrics()));
            }
        }
        Collections.reverse(leaders);
        Optional<Summary.Step> last = history.stream().reduce((earlier, later) -> later);
        Optional<Solution> leader = last.flatMap(step -> leaders.stream()
                .filter(solution -> solution.combiner().equals(step.combiner()))
                .findFirst());
        // The file is written when the run is asked to stop, so it may be newer than the last event.
        Optional<Solution> best = Files.exists(folder.paramsFile()) && !folder.isRunning()
                ? Optional.of(unmeasured(Documents.read(folder.paramsFile()).toJson()))
                        .map(saved -> leaders.stream()
                                .filter(solution -> solution.id().equals(saved.id()))
                                .findFirst()
                                .orElse(saved))
                : leader;
        return best.map(winner -> {
            Manifest manifest = folder.manifest();
            FinishedRun draft = new FinishedRun(manifest, summary(manifest, winner, winner, history), folder::scenario);
            Solution start =
                    RunReplayer.of(draft).map(FinishedRunFactory::start).orElse(winner);
            return new FinishedRun(manifest, summary(manifest, start, winner, history), folder::scenario);
        });
    }

    /** A parameter file on its own, such as one from the playground. It has no scenarios. */
    public static FinishedRun ofParameterFile(Path file) {
        Node document = Documents.read(file);
        EngineType type = EngineType.of(document);
        if (type.runsCommands() || !(type.open(document) instanceof SimulatorEngine engine)) {
            throw document.get("engine").invalid("give that file to the game as it is, or export the run that made it");
        }
        engine.read(document);
        if (!document.get("tunedFor").has("timeStep")
                || !document.get("tunedFor").has("body")) {
            throw document.get("tunedFor")
                    .invalid(
                            "an export needs it, as in {timeStep: 0.02, body: {radius: 8, maxSpeed: 100, maxAcceleration: 400}}");
        }
        ObjectNode json = Json.object().put("format", ParameterFile.FORMAT).put("engine", type.name());
        json.set("tunedFor", document.get("tunedFor").toJson());
        ObjectNode controllers = json.putObject("controllers");
        engine.read(document).controllers().forEach((group, spec) -> controllers.set(group, ControllerJson.of(spec)));
        Solution solution = unmeasured(json);
        Manifest manifest = new Manifest(
                Manifest.FORMAT,
                solution.id(),
                String.valueOf(file.getFileName()),
                "",
                "",
                type.name(),
                engine.simulationVersion(),
                0,
                0,
                new Budget(null, null, null),
                Json.object().put("engine", type.name()),
                "",
                null,
                new ScenarioSets<>(List.of(), List.of(), List.of()),
                null);
        return new FinishedRun(manifest, summary(manifest, solution, solution, List.of()), hash -> "");
    }

    private static Solution start(RunReplayer player) {
        Manifest manifest = player.run().manifest();
        List<Scenario> training = manifest.scenarios().train().stream()
                .<Scenario>map(input -> player.scenario(input.hash()))
                .toList();
        Node start = Documents.of(Objects.requireNonNullElse(manifest.start(), NullNode.getInstance()), "start");
        return unmeasured(player.engine()
                .searchSpaces(Documents.of(manifest.job(), "the run's job"), start, training)
                .get(0)
                .startFile());
    }

    private static Solution unmeasured(JsonNode file) {
        String combiner =
                file.path("controllers").findPath("combiner").path("type").asText("");
        return new Solution(Solution.idOf(file), combiner, file, UNMEASURED, null, null);
    }

    private static Summary summary(Manifest manifest, Solution start, Solution winner, List<Summary.Step> history) {
        long episodes = history.isEmpty() ? 0 : history.get(history.size() - 1).episodes();
        return new Summary(
                Summary.FORMAT,
                manifest.id(),
                manifest.name(),
                manifest.engine(),
                manifest.seed(),
                new Summary.Effort(episodes, 0, 0, 0, STOPPED, List.of()),
                EngineType.of(Documents.of(manifest.job(), "the run's job")).knownMetrics(),
                new Objectives(Objectives.Kind.SCORE, List.of(), List.of()),
                Metric.SCORE,
                true,
                Summary.Test.NONE,
                start,
                Map.of(Summary.BALANCED, winner.id()),
                List.of(winner),
                List.of(new Summary.Rank(winner, episodes)),
                history,
                Map.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                null);
    }
}
