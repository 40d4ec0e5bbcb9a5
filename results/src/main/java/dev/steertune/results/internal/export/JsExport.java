package dev.steertune.results.internal.export;

import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.Map;

/** One ES module with the runtime and the tuned values, its types, and an example. */
final class JsExport {
    private static final String MODULE = "steertune.mjs";
    private static final String TYPES = "steertune.d.mts";

    private JsExport() {}

    static void write(ExportedParameters tuned, ExportFiles files) {
        tuned.requirePortable("JavaScript");
        String values = ExportTemplates.fill(
                "js/tuned.mjs",
                Map.of(
                        "SOURCE",
                        SourceLiterals.json(tuned.source()),
                        "PARAMETERS",
                        SourceLiterals.javaScript(tuned.json())));
        files.add(MODULE, runtime() + "\n" + values);
        files.add(TYPES, types() + "\n" + ExportTemplates.read("js/tuned.d.mts.txt"));
        ExampleGoal goal = ExampleGoal.of(tuned);
        addExample(
                goal, "tuned", "", "tuned[" + SourceLiterals.json(goal.group().name()) + "]", files);
    }

    /** The runtime alone, which holds a loader. */
    static void writeLoader(ExampleGoal goal, ExportFiles files) {
        files.add(MODULE, runtime());
        files.add(TYPES, types());
        String load = "Tuning.load(readFileSync(new URL(\"../params.json\", import.meta.url), \"utf8\"), "
                + SourceLiterals.json(goal.group().name()) + ")";
        addExample(goal, "Tuning", "import { readFileSync } from \"node:fs\";\n", load, files);
    }

    private static void addExample(ExampleGoal goal, String name, String imports, String tuning, ExportFiles files) {
        Map<String, String> placeholders = Map.of("NAME", name, "IMPORTS", imports, "TUNING", tuning);
        files.add(
                "example.mjs",
                ExportTemplates.fill("js/example.mjs", goal.placeholders(ExportTarget.JS, placeholders)));
    }

    private static String runtime() {
        return ExportTemplates.read("js/runtime.mjs");
    }

    private static String types() {
        return ExportTemplates.read("js/runtime.d.mts") + "\n" + ExportTemplates.read("js/" + TYPES);
    }
}
