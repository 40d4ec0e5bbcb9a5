package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.engine.EngineType;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.params.Conditions;
import dev.steertune.simulator.internal.params.ParameterFile;
import dev.steertune.simulator.internal.scenario.Squad;
import dev.steertune.simulator.internal.source.Literals;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Writes a gdx-ai parameter file as Java 8 source that needs gdx-ai alone. */
public final class GdxExport {
    private static final String EXAMPLE = "Example.java";

    private GdxExport() {}

    /**
     * A steering class for each group, and an example, by their files' names.
     *
     * @param run any text, by which the classes say where they came from
     * @param packageName a valid one, or empty for none
     */
    public static Map<String, String> files(Node parameterFile, String run, String packageName) {
        if (!EngineType.of(parameterFile).name().equals(GdxEngineType.NAME)) {
            throw new InputException(parameterFile.label() + ": these values were not tuned on gdx-ai, where they"
                    + " would mean something else; tune again with 'engine: gdx-ai' in the job");
        }
        ParameterFile parameters = ParameterFile.read(parameterFile, GdxVocabulary.INSTANCE);
        Map<String, String> files = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        parameters.controllers().forEach((group, controller) -> {
            String own = group.equals(Squad.DEFAULT_GROUP) ? "" : JavaNames.capitalised(group);
            String className = JavaNames.unique("Tuned" + own + "Steering", taken);
            Conditions tunedFor = Conditions.read(parameters.tunedFor(), group);
            Map<String, String> blanks = Map.of(
                    "package", packageName.isEmpty() ? "" : "package " + packageName + ";\n\n",
                    "class", className,
                    "run", Literals.java(run),
                    "group", Literals.java(group),
                    "timeStep", SteeringSource.literal((float) tunedFor.decisionInterval()));
            SteeringSource source = new SteeringSource(Design.of(controller, tunedFor.body()), tunedFor.body());
            files.put(className + ".java", source.steering(blanks));
            if (source.hasTarget() || !files.containsKey(EXAMPLE)) {
                files.put(EXAMPLE, source.example(blanks));
            }
        });
        return files;
    }
}
