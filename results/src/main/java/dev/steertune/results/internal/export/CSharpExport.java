package dev.steertune.results.internal.export;

import static java.util.stream.Collectors.joining;

import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One C# file with the tuned values and the runtime, and an example. */
final class CSharpExport {
    private static final String FILE = "Steertune.cs";
    private static final Pattern NAMESPACE_USE = Pattern.compile("(?m)^( *(?:namespace|using) )Steertune\\b");
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^ *using (?=[\\w.@]+;)");

    private CSharpExport() {}

    static void write(Tuned tuned, String namespace, Bundle bundle) {
        tuned.requirePortable("C#");
        List<String> names = Dialect.CSHARP.constants(tuned);
        String fields = IntStream.range(0, names.size())
                .mapToObj(i -> field(names.get(i), tuned.groups().get(i)))
                .collect(joining("\n"));
        String values = Ports.fill(
                "csharp/TunedSteering.cs",
                Map.of("SOURCE", SourceLiterals.json(tuned.source()), "GROUPS", Dialect.indented(fields, 2)));
        Errand errand = Errand.of(tuned);
        bundle.add(FILE, moved(joined(values + "\n"), namespace));
        bundle.add("Example.cs", moved(example(errand, Dialect.CSHARP.reference(tuned, errand.group())), namespace));
    }

    /** The runtime alone, which holds a loader. */
    static void writeLoader(Errand errand, Bundle bundle) {
        String group = SourceLiterals.json(errand.group().name());
        bundle.add(FILE, joined(""));
        bundle.add(
                "Example.cs",
                example(errand, "Tuning.Load(System.IO.File.ReadAllText(\"../params.json\"), " + group + ")"));
    }

    private static String field(String name, Tuned.Group group) {
        String tuning = Dialect.CSHARP.tuning("new Tuning", group, Dialect.CSHARP.controller(group.controller()));
        return "public static readonly Tuning " + name + " = " + tuning + ";";
    }

    /** Each source has its using directives inside its namespace, so that they can simply follow each other. */
    private static String joined(String values) {
        String runtime = Ports.read("csharp/sources.txt")
                .lines()
                .map(name -> Ports.read("csharp/" + name))
                .collect(joining("\n"));
        return Ports.read("csharp/header.txt") + values + runtime;
    }

    private static String example(Errand errand, String tuning) {
        return Ports.fill("csharp/Example.cs", errand.blanks(Map.of("TUNING", tuning)));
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
