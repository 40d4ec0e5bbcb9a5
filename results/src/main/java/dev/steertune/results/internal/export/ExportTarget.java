package dev.steertune.results.internal.export;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.List;
import java.util.stream.Stream;

/** What a run can be exported as. */
public enum ExportTarget {
    JSON,
    JAVA,
    CSHARP,
    JS,
    GODOT,
    GDX_AI;

    public static ExportTarget named(String typed) {
        List<String> names = Stream.of(values()).map(ExportTarget::toString).toList();
        String name = NameMatcher.match(typed, names)
                .orElseThrow(() -> new InputException("there is no target " + SourceLiterals.json(typed)
                        + "; use one of: " + String.join(", ", names)));
        return values()[names.indexOf(name)];
    }

    /** Values mean something only to the steering that they were tuned on. */
    public static List<ExportTarget> suiting(String engine) {
        if (engine.equals(EngineType.BUILTIN)) {
            return List.of(JSON, JAVA, CSHARP, JS, GODOT);
        }
        return engine.equals(GDX_AI.toString()) ? List.of(JSON, GDX_AI) : List.of(JSON);
    }

    @Override
    public String toString() {
        return Json.nameOf(this);
    }
}
