package dev.steertune.levels.internal;

import dev.steertune.levels.internal.LevelImport.Part;
import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.scenario.ScenarioSource;
import java.nio.file.Path;
import java.util.List;

/** Lets a job name a level where it would name scenarios: {@code {level: cave.tmx, part: train, radius: 10}}. */
public final class LevelScenarioSource implements ScenarioSource {
    @Override
    public boolean reads(Path file) {
        return LevelFormat.of(file).isPresent();
    }

    @Override
    public Schema options() {
        return Schema.record()
                .must(
                        "level",
                        Schema.TEXT,
                        "A Tiled map, an LDtk project, a saved level, or a Moving AI .map or .scen.")
                .may("part", Schema.choice(Part.class), "One half of the routes; all by default.")
                .and(ImportOptions.SCHEMA);
    }

    @Override
    public long mostScenarios(Node entry) {
        if (!entry.isMap()) {
            return ImportOptions.USUAL_ROUTES;
        }
        int routes =
                ImportOptions.read(entry.allowKeys(options().keys())).routes().orElse(ImportOptions.USUAL_ROUTES);
        return entry.get("part").isPresent() ? (routes + 1) / 2 : routes;
    }

    @Override
    public List<Node> scenarios(Path file, Node options) {
        options.allowKeys(options().keys());
        List<Part> parts = options.get("part").or(List.of(Part.values()), part -> List.of(part.choice(Part.class)));
        LevelImport level = LevelImport.read(file, ImportOptions.read(options));
        if (parts.contains(Part.TRAIN)) {
            level.warn();
        }
        List<Node> scenarios = parts.stream()
                .flatMap(part -> level.scenarios(part).values().stream())
                .map(scenario -> Documents.of(scenario, file.toString()))
                .toList();
        if (scenarios.isEmpty()) {
            throw options.get("part").invalid("the level has too few routes to keep any back, so add 'routes: 50'");
        }
        return scenarios;
    }
}
