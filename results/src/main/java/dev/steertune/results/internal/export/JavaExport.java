package dev.steertune.results.internal.export;

import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.Map;

/** A class with the tuned values, the runtime's jar and an example. */
final class JavaExport {
    private JavaExport() {}

    static void write(ExportedParameters tuned, String packageName, ExportFiles files) {
        files.add(
                "TunedSteering.java",
                ExportTemplates.fill(
                        "java/TunedSteering.java",
                        Map.of(
                                "PACKAGE",
                                declaration(packageName),
                                "SOURCE",
                                SourceLiterals.java(tuned.source()),
                                "GROUPS",
                                GroupConstants.JAVA.declarations(tuned))));
        ExampleGoal goal = ExampleGoal.of(tuned);
        addRest(goal, GroupConstants.JAVA.reference(tuned, goal.group()), packageName, files);
    }

    /** A loader in the place of the values. */
    static void writeLoader(ExampleGoal goal, ExportFiles files) {
        files.add("Tuning.java", ExportTemplates.read("java/Tuning.java"));
        String group = SourceLiterals.java(goal.group().name());
        String text = "java.nio.file.Files.readString(java.nio.file.Path.of(\"../params.json\"))";
        addRest(goal, "dev.steertune.steering.Tuning.load(\n                " + text + ", " + group + ")", "", files);
    }

    private static void addRest(ExampleGoal goal, String tuning, String packageName, ExportFiles files) {
        files.add(SteeringJar.NAME, SteeringJar.content());
        Map<String, String> placeholders = Map.of(
                "PACKAGE",
                declaration(packageName),
                "MAIN",
                (packageName.isEmpty() ? "" : packageName + ".") + "Example",
                "TUNING",
                tuning);
        files.add(
                "Example.java",
                ExportTemplates.fill("java/Example.java", goal.placeholders(ExportTarget.JAVA, placeholders)));
    }

    private static String declaration(String packageName) {
        return packageName.isEmpty() ? "" : "package " + packageName + ";\n\n";
    }
}
