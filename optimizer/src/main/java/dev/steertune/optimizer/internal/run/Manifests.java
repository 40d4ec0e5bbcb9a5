package dev.steertune.optimizer.internal.run;

import com.fasterxml.jackson.databind.node.NullNode;
import dev.steertune.optimizer.internal.search.Search;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.training.Trainer;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Creates a run's manifest from a problem, and reopens the problem from the run's folder. */
public final class Manifests {
    private static final int LONGEST_NAME = 40;

    private Manifests() {}

    public static Manifest of(TuningProblem problem, Manifest.@Nullable Training training) {
        Job job = problem.job();
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        return new Manifest(
                Manifest.FORMAT,
                newId(job.name(), now),
                job.name(),
                now.toString(),
                Objects.requireNonNullElse(Manifests.class.getPackage().getImplementationVersion(), "unreleased"),
                job.engineType().name(),
                problem.engine().simulationVersion(),
                Search.VERSION,
                job.seed(),
                job.budget(),
                job.document().toJson(),
                job.document().folder().toAbsolutePath().normalize().toString(),
                problem.start().isPresent() ? problem.start().toJson() : null,
                problem.scenarios().map(scenario -> new Manifest.Input(scenario.name(), Json.hash(scenario.json()))),
                training);
    }

    public static TuningProblem reopen(RunFolder folder, Manifest manifest) {
        Path jobFolder = Path.of(manifest.jobFolder());
        Node document = Documents.parse(
                Json.line(manifest.job()),
                folder.path().resolve("run.json").toString(),
                Files.isDirectory(jobFolder) ? jobFolder : folder.path());
        Job job = new Job(document, manifest.name(), manifest.seed(), manifest.budget());
        Node start = Documents.of(Objects.requireNonNullElse(manifest.start(), NullNode.getInstance()), "start");
        return TuningProblem.open(
                job,
                start,
                engine -> manifest.scenarios()
                        .map(input -> engine.scenario(engine.document(
                                folder.scenario(input.hash()),
                                folder.scenarioFile(input.hash()).toString()))));
    }

    /** What has changed in steertune since the run began, such that it would not go the same way; in words. */
    public static List<String> changesSince(Manifest manifest, TuningProblem problem) {
        List<String> changes = new ArrayList<>();
        int simulation = problem.engine().simulationVersion();
        if (simulation != manifest.simulationVersion()) {
            changes.add("the simulation was version " + manifest.simulationVersion() + " and is now " + simulation);
        }
        if (Search.VERSION != manifest.searchVersion()) {
            changes.add("the search was version " + manifest.searchVersion() + " and is now " + Search.VERSION);
        }
        Manifest.Training training = manifest.training();
        if (training != null && training.version() != Trainer.VERSION) {
            changes.add("the training was version " + training.version() + " and is now " + Trainer.VERSION);
        }
        return changes;
    }

    private static String newId(String name, Instant now) {
        String slug = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        slug = slug.substring(0, Math.min(LONGEST_NAME, slug.length())).replaceAll("^-|-$", "");
        return String.join(
                "-",
                slug.isEmpty() ? "run" : slug,
                DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).format(now.atOffset(ZoneOffset.UTC)),
                HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 6));
    }

    /** Each distinct scenario by its hash, in the job's order. */
    public static Map<String, Scenario> byHash(Manifest manifest, TuningProblem problem) {
        List<Manifest.Input> inputs = manifest.scenarios().all();
        List<Scenario> scenarios = problem.scenarios().all();
        Map<String, Scenario> byHash = new LinkedHashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            byHash.putIfAbsent(inputs.get(i).hash(), scenarios.get(i));
        }
        return byHash;
    }
}
