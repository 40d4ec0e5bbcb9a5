package dev.steertune.results.internal.export;

import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.Map;
import java.util.regex.Pattern;

/** One C# file with the tuned values and the runtime, and an example. */
final class CSharpExport {
    private static final String FILE = "Steertune.cs";
    private static final Pattern NAMESPACE_USE = Pattern.compile("(?m)^( *(?:namespace|using) )Steertune\\b");
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^ *using (?=[\\w.@]+;)");

    private CSharpExport() {}

    static void write(ExportedParameters tuned, String namespace, ExportFiles files) {
        tuned.requirePortable("C#");

        String values = ExportTemplates.fill(
                "csharp/TunedSteering.cs",
                Map.of(
                        "SOURCE",
                        SourceLiterals.json(tuned.source()),
                        "GROUPS",
                        GroupConstants.CSHARP.declarations(tuned)));
        ExampleGoal goal = ExampleGoal.of(tuned);
        files.add(FILE, moved(joined(values + "\n"), namespace));
        files.add("Example.cs", moved(example(goal, GroupConstants.CSHARP.reference(tuned, goal.group())), namespace));
    }

    /** The runtime alone, which holds a loader. */
    static void writeLoader(ExampleGoal goal, ExportFiles files) {
        String group = SourceLiterals.json(goal.group().name());
        files.add(FILE, joined(""));
        files.add(
                "Example.cs",
                example(goal, "Tuning.Load(System.IO.File.ReadAllText(\"../params.json\"), " + group + ")"));
    }

    /** Each source has its using directives inside its namespace, so that they can simply follow each other. */
    private static String joined(String values) {
        return ExportTemplates.read("csharp/header.txt") + values + ExportTemplates.read("csharp/Vec2.cs") + "\n"
                + ExportTemplates.read("csharp/Runtime.cs");
    }

    private static String example(ExampleGoal goal, String tuning) {
        return ExportTemplates.fill(
                "csharp/Example.cs", goal.placeholders(ExportTarget.CSHARP, Map.of("TUNING", tuning)));
    }

    /** Directives start from the root, as a game's namespace may hold a System, or a class of its own name. */
    private static String moved(String source, String namespace) {
        if (namespace.isEmpty()) {
            return source;
        }
        // Every keyword is in lower case, and an at sign makes it a name.
        String name = namespace.replaceAll("\\b[a-z_]+\\b", "@$0");
        return DIRECTIVE
                .matcher(NAMESPACE_USE.matcher(source).replaceAll("$1" + name))
                .replaceAll("$0global::");
    }
}
