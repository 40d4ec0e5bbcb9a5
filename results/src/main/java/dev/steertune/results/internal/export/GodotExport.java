package dev.steertune.results.internal.export;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.template.SourceLiterals;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The add-on for Godot 4: the runtime, its nodes, and a resource with the values of each group. */
public final class GodotExport {
    private static final String FOLDER = "addons/steertune";
    private static final String DEFAULT = "default";
    private static final List<String> SCRIPTS = List.of(
            "steer_agent_2d",
            "steer_level_2d",
            "steer_agent_3d",
            "steer_level_3d",
            "steer_agent",
            "steer_level",
            "steer_parameters",
            "crowd_member",
            "debug_view",
            "collider_set",
            "collider",
            "level_shapes",
            "shapes_2d",
            "shapes_3d",
            "tiles_2d",
            "runtime");

    private GodotExport() {}

    /** The add-on with untuned values. A project that has values already keeps them. */
    public static Map<String, byte[]> untuned(Path project) {
        ExportFiles files = new ExportFiles();
        if (!Files.exists(project.resolve(FOLDER).resolve(resourcePath(DEFAULT)))) {
            addResource(
                    DEFAULT,
                    Documents.parseJson(ExportTemplates.read("godot/untuned.json"), "the untuned values")
                            .toJson(),
                    files);
        }
        addScripts(files);
        return files.files();
    }

    /** An agent that is given no values loads the default ones, which are the first group's if the run has none. */
    static void write(ExportedParameters tuned, ExportFiles files) {
        tuned.requirePortable("GDScript");
        Map<String, JsonNode> resources = new LinkedHashMap<>();
        resources.put(
                DEFAULT,
                tuned.groups().stream()
                        .filter(group -> group.name().equals(DEFAULT))
                        .findFirst()
                        .orElse(tuned.groups().get(0))
                        .file());
        for (ExportedParameters.Group group : tuned.groups()) {
            String name = String.join("_", SourceLiterals.words(group.name())).toLowerCase(Locale.ROOT);
            String free = name;
            for (int number = 2; resources.containsKey(free) && !group.name().equals(DEFAULT); number++) {
                free = name + "_" + number;
            }
            resources.put(free, group.file());
        }
        resources.forEach((name, file) -> addResource(name, file, files));
        addScripts(files);
    }

    private static void addResource(String name, JsonNode file, ExportFiles files) {
        String text = SourceLiterals.javaScript(file).replace("\\", "\\\\").replace("\"", "\\\"");
        files.in(FOLDER).add(resourcePath(name), ExportTemplates.fill("godot/parameters.tres", Map.of("JSON", text)));
    }

    private static String resourcePath(String name) {
        return "parameters/" + name + ".tres";
    }

    private static void addScripts(ExportFiles files) {
        SCRIPTS.forEach(name -> files.in(FOLDER).add(name + ".gd", ExportTemplates.read("godot/" + name + ".gd")));
    }
}
