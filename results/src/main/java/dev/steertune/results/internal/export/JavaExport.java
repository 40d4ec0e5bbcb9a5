package dev.steertune.results.internal.export;

import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A class with the tuned values, the runtime's jar and an example. */
final class JavaExport {
    private JavaExport() {}

    static void write(Tuned tuned, String packageName, Bundle bundle) {
        List<String> names = Dialect.JAVA.constants(tuned);
        List<String> constants = new ArrayList<>();
        List<String> methods = new ArrayList<>();
        // A method for each group, as one for all of them could pass Java's limit on size.
        for (int i = 0; i < names.size(); i++) {
            Tuned.Group group = tuned.groups().get(i);
            String method = names.get(i).toLowerCase(Locale.ROOT) + "Spec()";
            String body = "return " + Dialect.JAVA.controller(group.controller()) + ";";
            constants.add(Dialect.JAVA.tuning(names.get(i), group, method));
            methods.add("private static ControllerSpec " + method + " {\n" + Dialect.indented(body, 1) + "\n}");
        }
        boolean hasPolicy = tuned.groups().stream()
                .anyMatch(group -> group.controller().path("combiner").has("network"));
        bundle.add(
                "TunedSteering.java",
                Ports.fill(
                        "java/TunedSteering.java",
                        Map.of(
                                "PACKAGE",
                                declaration(packageName),
                                "SOURCE",
                                SourceLiterals.java(tuned.source()),
                                "GROUPS",
                                Dialect.indented(String.join(",\n", constants), 1),
                                "SPECS",
                                Dialect.indented(String.join("\n\n", methods), 1),
                                "NETWORK",
                                hasPolicy ? "import dev.steertune.steering.Network;\n" : "",
                                "FLOATS",
                                hasPolicy ? Ports.read("java/floats.txt") : "")));
        Errand errand = Errand.of(tuned);
        addRest(errand, Dialect.JAVA.reference(tuned, errand.group()), packageName, bundle);
    }

    /** A loader in the place of the values. */
    static void writeLoader(Errand errand, Bundle bundle) {
        bundle.add("Tuning.java", Ports.read("java/Tuning.java"));
        String group = SourceLiterals.java(errand.group().name());
        addRest(errand, "Tuning.load(java.nio.file.Path.of(\"../params.json\"), " + group + ")", "", bundle);
    }

    private static void addRest(Errand errand, String tuning, String packageName, Bundle bundle) {
        bundle.add(SteeringJar.NAME, SteeringJar.content());
        Map<String, String> blanks = Map.of(
                "PACKAGE",
                declaration(packageName),
                "MAIN",
                (packageName.isEmpty() ? "" : packageName + ".") + "Example",
                "TUNING",
                tuning);
        bundle.add("Example.java", Ports.fill("java/Example.java", errand.blanks(blanks)));
    }

    private static String declaration(String packageName) {
        return packageName.isEmpty() ? "" : "package " + packageName + ";\n\n";
    }
}
