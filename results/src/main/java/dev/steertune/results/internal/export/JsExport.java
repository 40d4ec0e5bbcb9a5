package dev.steertune.results.internal.export;

import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** One ES module with the runtime and the tuned values, its types, and an example. */
final class JsExport {
    private static final String MODULE = "steertune.mjs";
    private static final String TYPES = "steertune.d.mts";
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from \"\\./([\\w.-]+)\";\n");
    private static final Pattern TYPE_IMPORT = Pattern.compile("(?m)^/\\*\\* @import .*\n");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export (?=class|const|function)");

    private JsExport() {}

    static void write(Tuned tuned, Bundle bundle) {
        tuned.requirePortable("JavaScript");
        String values = Ports.fill(
                "js/tuned.mjs",
                Map.of(
                        "SOURCE",
                        SourceLiterals.json(tuned.source()),
                        "PARAMETERS",
                        SourceLiterals.javaScript(tuned.json())));
        bundle.add(MODULE, runtime() + "\n" + values);
        bundle.add(TYPES, Ports.read("js/" + TYPES) + "\n" + Ports.read("js/tuned.d.mts.txt"));
        Errand errand = Errand.of(tuned);
        addExample(
                errand,
                "tuned",
                "",
                "tuned[" + SourceLiterals.json(errand.group().name()) + "]",
                bundle);
    }

    /** The runtime alone, which holds a loader. */
    static void writeLoader(Errand errand, Bundle bundle) {
        bundle.add(MODULE, runtime());
        bundle.add(TYPES, Ports.read("js/" + TYPES));
        String load = "Tuning.load(readFileSync(new URL(\"../params.json\", import.meta.url), \"utf8\"), "
                + SourceLiterals.json(errand.group().name()) + ")";
        addExample(errand, "Tuning", "import { readFileSync } from \"node:fs\";\n", load, bundle);
    }

    private static void addExample(Errand errand, String name, String imports, String tuning, Bundle bundle) {
        Map<String, String> blanks = Map.of("NAME", name, "IMPORTS", imports, "TUNING", tuning);
        bundle.add("example.mjs", Ports.fill("js/example.mjs", errand.blanks(blanks)));
    }

    private static String runtime() {
        StringBuilder joined = new StringBuilder(Ports.read("js/header.txt"));
        join("index.mjs", new HashSet<>(), joined);
        return joined.toString();
    }

    /** Appends a module after those that it imports. Only the list in {@code index.mjs} stays exported. */
    private static void join(String module, Set<String> visited, StringBuilder joined) {
        if (visited.add(module)) {
            String source = Ports.read("js/" + module);
            IMPORT.matcher(source).results().forEach(imported -> join(imported.group(1), visited, joined));
            for (Pattern link : List.of(IMPORT, TYPE_IMPORT, EXPORT)) {
                source = link.matcher(source).replaceAll("");
            }
            joined.append('\n').append(source.stripLeading());
        }
    }
}
