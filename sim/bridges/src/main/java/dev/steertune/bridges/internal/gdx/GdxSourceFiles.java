package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.params.TuningConditions;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The Java files of an export, by name: a steering class for each group, and an example. */
public final class GdxSourceFiles {
    private static final String EXAMPLE = "Example.java";

    private GdxSourceFiles() {}

    public static Map<String, String> files(Node parameterFile, String run, String packageName) {
        if (!EngineType.of(parameterFile).name().equals(GdxEngineType.NAME)) {
            throw new InputException(parameterFile.label() + ": these values were not tuned on gdx-ai, where they"
                    + " would mean something else; tune again with 'engine: gdx-ai' in the job");
        }
        ParameterFile parameters = ParameterFile.read(parameterFile, GdxControllerPartTypes.INSTANCE);
        Map<String, String> files = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        parameters.controllers().forEach((group, controller) -> {
            String own = group.equals(AgentSpec.DEFAULT_GROUP) ? "" : JavaIdentifiers.capitalised(group);
            String className = JavaIdentifiers.unique("Tuned" + own + "Steering", taken);
            TuningConditions tunedFor = TuningConditions.read(parameters.tunedFor(), group);
            Map<String, String> placeholders = Map.of(
                    "package", packageName.isEmpty() ? "" : "package " + packageName + ";\n\n",
                    "class", className,
                    "run", SourceLiterals.java(run),
                    "group", SourceLiterals.java(group),
                    "timeStep", GdxSourceWriter.literal((float) tunedFor.decisionInterval()));
            GdxSourceWriter source =
                    new GdxSourceWriter(GdxControllerSpec.of(controller, tunedFor.body()), tunedFor.body());
            files.put(className + ".java", source.steering(placeholders));
            if (source.hasTarget() || !files.containsKey(EXAMPLE)) {
                files.put(EXAMPLE, source.example(placeholders));
            }
        });
        return files;
    }
}
