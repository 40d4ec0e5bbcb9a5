package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.io.AtomicFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rebuilds a finished run's folder from its events, on a machine that does not have it. */
public final class RunRestorer {
    private record Text(String name, String json) implements Scenario {}

    private RunRestorer() {}

    public static RunFolder restore(RunStore store, String run, Path path) {
        return restore(run, store.events(run), path);
    }

    public static RunFolder restore(String run, List<RunEvent> events, Path path) {
        FinishedRun record = FinishedRun.of(run, events);
        Map<String, Scenario> scenarios = new HashMap<>();
        record.manifest()
                .scenarios()
                .all()
                .forEach(input -> scenarios.put(
                        input.hash(), new Text(input.name(), record.scenarios().apply(input.hash()))));
        RunFolder folder = RunFolder.create(path, record.manifest(), scenarios);
        AtomicFiles.write(
                folder.eventsFile(),
                events.stream().map(event -> event.line() + "\n").collect(Collectors.joining()));
        Summary summary = record.summary();
        AtomicFiles.write(folder.paramsFile(), Json.pretty(summary.winner().parameters()));
        // Only fixed names are used: those in an event come from another machine, and could name any file.
        Stream.of("start", Summary.BALANCED, Summary.CAUTIOUS, Summary.FAST, Summary.BASELINE)
                .forEach(name -> summary.pick(name)
                        .ifPresent(pick -> AtomicFiles.write(folder.pickFile(name), Json.pretty(pick.parameters()))));
        if (summary.learning() != null) {
            AtomicFiles.write(folder.baselineFile(), Json.pretty(summary.start().parameters()));
        }
        AtomicFiles.write(folder.summaryFile(), Json.pretty(StoredJson.toJson(summary)));
        return folder;
    }
}
