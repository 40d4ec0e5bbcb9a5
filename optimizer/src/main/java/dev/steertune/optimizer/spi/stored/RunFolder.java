package dev.steertune.optimizer.spi.stored;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.io.AtomicFiles;
import dev.steertune.simulator.spi.io.TextFiles;
import dev.steertune.simulator.spi.io.WriteFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A run's files. The folder holds all that the run needs, and may be moved.
 *
 * <pre>
 * run.json          the {@link Manifest}
 * inputs/HASH.json  each scenario; beside them, any {@link DeduplicatedScenarios}
 * events.jsonl      each {@link RunEvent}
 * checkpoint.bin    the outcomes so far; gone once the run has finished
 * learning.json     of a training run: how far its learning is; gone likewise
 * params.json       the winner; after an interruption, the best so far
 * baseline.json     of a training run: the best single combiner
 * picks/NAME.json   the named picks and the start
 * summary.json      the {@link Summary}; there once the run has finished
 * </pre>
 */
public record RunFolder(Path path) {
    private static final String MANIFEST = "run.json";
    private static final int HASH_DIGITS = 16;

    public static RunFolder open(Path path) {
        RunFolder folder = new RunFolder(path);
        if (!folder.exists()) {
            throw new InputException(path + ": this is not a run's folder, as it has no " + MANIFEST
                    + "; name a folder that 'steertune tune' wrote, or tune again if it never got that far");
        }
        return folder;
    }

    /**
     * Makes a run's folder, which a crash leaves whole or not a run at all.
     *
     * @param scenarios each by its hash
     */
    public static RunFolder create(Path path, Manifest manifest, Map<String, Scenario> scenarios) {
        RunFolder folder = new RunFolder(path);
        folder.checkFree();
        try (AtomicFiles files = new AtomicFiles()) {
            folder.fill(manifest, scenarios, files);
        }
        return folder;
    }

    private void fill(Manifest manifest, Map<String, Scenario> scenarios, AtomicFiles files) {
        boolean isNew = !Files.exists(path);
        RunFolder draft = isNew ? new RunFolder(path.toAbsolutePath().resolveSibling("." + manifest.id())) : this;
        String json = Json.pretty(StoredJson.toJson(manifest));
        try {
            // A new folder is ours alone. Another process may have taken an old one since the first look.
            RunLock lock = isNew ? null : RunLock.acquire(this);
            try (lock) {
                checkFree();
                DeduplicatedScenarios stored = DeduplicatedScenarios.of(scenarios);
                stored.lists().forEach((hash, list) -> files.add(draft.obstaclesFile(hash), list));
                stored.scenarios().forEach((hash, scenario) -> files.add(draft.scenarioFile(hash), scenario.json()));
                files.addLasting(draft.path.resolve(MANIFEST), json).commit();
            }
            if (isNew) {
                Files.move(draft.path, path, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new WriteFailure(path, e);
        } catch (WriteFailure e) {
            // The draft's name would mean nothing to the user.
            throw new WriteFailure(path, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Replaces the manifest, after adding the scenarios that it names. The caller holds the folder's lock. */
    public void rewrite(Manifest manifest, Map<String, Scenario> scenarios) {
        scenarios.forEach((hash, scenario) -> AtomicFiles.write(scenarioFile(hash), scenario.json()));
        AtomicFiles.write(manifestFile(), Json.pretty(StoredJson.toJson(manifest)));
    }

    /** Refuses a place where a new run would overwrite something. */
    public void checkFree() {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InputException(path + ": this is a file; name a folder for the run");
        }
        if (exists()) {
            throw new InputException(path + ": this folder already holds a run; name another"
                    + (isFinished() ? "" : ", or go on with 'steertune resume " + path + "'"));
        }
        Stream.of(
                        paramsFile(),
                        summaryFile(),
                        reportFile(),
                        eventsFile(),
                        checkpointFile(),
                        learningFile(),
                        baselineFile(),
                        path.resolve("picks"))
                .filter(Files::exists)
                .findFirst()
                .ifPresent(file -> {
                    throw new InputException(file + ": the run would overwrite this; name another folder");
                });
    }

    public boolean exists() {
        return Files.isRegularFile(manifestFile());
    }

    public boolean isFinished() {
        return Files.exists(summaryFile());
    }

    /** Whether a live process is working on the run. */
    public boolean isRunning() {
        return RunLock.isHeld(this);
    }

    public Manifest manifest() {
        Path file = manifestFile();
        return Manifest.read(json(file), file.toString());
    }

    public Summary summary() {
        if (!isFinished()) {
            throw new InputException(path + ": this run has not finished; go on with 'steertune resume " + path + "'");
        }
        return Summary.read(json(summaryFile()), summaryFile().toString());
    }

    /** The events so far; safe while the run goes on. */
    public List<RunEvent> events() {
        try {
            return EventLog.read(eventsFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The JSON of the scenario with this hash. */
    public String scenario(String hash) {
        Path file = scenarioFile(hash);
        String json = DeduplicatedScenarios.whole(
                text(file).strip(), list -> text(obstaclesFile(list)).strip());
        if (!Json.hash(json).equals(hash)) {
            throw new InputException(
                    file
                            + ": this scenario, or its file of obstacles, was edited after the run began; restore it, or tune again");
        }
        return json;
    }

    public FinishedRun record() {
        return new FinishedRun(manifest(), summary(), this::scenario);
    }

    public Path scenarioFile(String hash) {
        if (!hash.matches("[0-9a-f]{64}")) {
            throw new InputException(path + ": a scenario's hash is damaged; restore " + MANIFEST + ", or tune again");
        }
        return path.resolve("inputs").resolve(hash.substring(0, HASH_DIGITS) + ".json");
    }

    public Path manifestFile() {
        return path.resolve(MANIFEST);
    }

    public Path paramsFile() {
        return path.resolve("params.json");
    }

    public Path baselineFile() {
        return path.resolve("baseline.json");
    }

    public Path pickFile(String name) {
        return path.resolve("picks").resolve(name + ".json");
    }

    public Path summaryFile() {
        return path.resolve("summary.json");
    }

    public Path reportFile() {
        return path.resolve("report.html");
    }

    public Path eventsFile() {
        return path.resolve("events.jsonl");
    }

    public Path checkpointFile() {
        return path.resolve("checkpoint.bin");
    }

    public Path learningFile() {
        return path.resolve("learning.json");
    }

    private Path obstaclesFile(String hash) {
        return path.resolve("inputs").resolve(DeduplicatedScenarios.fileName(hash));
    }

    private static JsonNode json(Path file) {
        return StoredJson.parse(text(file), file.toString());
    }

    private static String text(Path file) {
        try {
            return TextFiles.decode(Files.readAllBytes(file), file.toString());
        } catch (IOException e) {
            throw new InputException(file + ": cannot read this part of the run; restore it, or tune again", e);
        }
    }
}
