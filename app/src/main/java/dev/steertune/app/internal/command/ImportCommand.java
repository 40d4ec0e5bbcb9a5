package dev.steertune.app.internal.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.app.internal.terminal.TextTable;
import dev.steertune.levels.spi.LevelImporter;
import dev.steertune.levels.spi.LevelImporter.ImportSummary;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Turn a Tiled, LDtk, Moving AI or saved level into scenarios and a job.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
public final class ImportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "LEVEL",
            description = "A Tiled map (.tmx, .tmj, .json), an LDtk project (.ldtk, .ldtkl), a Moving AI .map or .scen,"
                    + " or the .json that Level.save() wrote.")
    Path file;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    Path out;

    @Option(names = "--force", description = "Replace an earlier import in that folder, with its job.")
    boolean force;

    @Option(names = "--collision", paramLabel = "LAYER", description = "Only this layer or group is solid; may repeat.")
    List<String> collision = List.of();

    @Option(
            names = "--add-collision",
            paramLabel = "LAYER",
            description = "This layer or group is solid too; may repeat.")
    List<String> addCollision = List.of();

    @Option(names = "--ignore", paramLabel = "LAYER", description = "Leave out this layer or group; may repeat.")
    List<String> ignore = List.of();

    @Option(
            names = "--object",
            paramLabel = "NAME",
            description = "Only objects or entities with this name are solid; may repeat.")
    List<String> objects = List.of();

    @Option(
            names = "--class",
            paramLabel = "CLASS",
            description = "Only tiles and objects of this class, IntGrid value or tag are solid; may repeat.")
    List<String> classes = List.of();

    @Option(
            names = "--property",
            paramLabel = "NAME[=VALUE]",
            description = "Only tiles and objects with this property are solid; may repeat.")
    List<String> properties = List.of();

    @Option(
            names = "--ignore-object",
            paramLabel = "NAME",
            description = "Leave out objects and tiles of this name or class; may repeat.")
    List<String> ignoreObjects = List.of();

    @Option(
            names = "--shapes-only",
            negatable = true,
            description = "Whether a tile without a collision shape is open (default: guessed for each layer).")
    @Nullable
    Boolean shapesOnly;

    @Option(
            names = "--level-name",
            paramLabel = "NAME",
            description = "Only this level of an LDtk project; may repeat.")
    List<String> levelNames = List.of();

    @Option(
            names = "--start",
            paramLabel = "X,Y",
            description = "A place in the playable area, in place of the level's named starts; may repeat.")
    List<String> starts = List.of();

    @Option(
            names = "--routes",
            paramLabel = "N",
            description = "How many in all, the named ones first (default: up to 200).")
    @Nullable
    String routes;

    @Option(names = "--seed", paramLabel = "N", description = "The seed for sampling routes (default: 1).")
    @Nullable
    String seed;

    @Option(names = "--no-plan", description = "Give agents the goal alone, without the planner's waypoints.")
    boolean noPlan;

    @Option(names = "--radius", paramLabel = "R", description = "In the level's units (default: 0.3 tiles).")
    @Nullable
    String radius;

    @Option(names = "--max-speed", paramLabel = "V", description = "In units a second (default: 4 tiles).")
    @Nullable
    String maxSpeed;

    @Option(names = "--max-acceleration", paramLabel = "A", description = "Default: full speed in 0.25 s.")
    @Nullable
    String maxAcceleration;

    @Option(names = "--time-step", paramLabel = "S", description = "Your game's step in seconds (default: 0.05).")
    @Nullable
    String timeStep;

    @Option(names = "--rays", paramLabel = "N", description = "Tune for a game whose agents see walls by N rays.")
    @Nullable
    String rays;

    @Option(names = "--y-down", description = "Keep y pointing down, where the default turns y into -y.")
    boolean yDown;

    @Option(names = "--ground-plane", description = "Take an isometric or oblique map from above, not as drawn.")
    boolean groundPlane;

    @Override
    public Integer call() throws IOException {
        ImportSummary summary = LevelImporter.importLevel(file, options(), out, force);
        TextTable table = new TextTable();
        summary.rows().forEach(table::row);
        PrintWriter stdout = spec.commandLine().getOut();
        table.print(stdout);
        stdout.println("\nNext: steertune tune " + TextFormat.argument(summary.job()));
        return 0;
    }

    /** Flags pass the same checks as a job's keys, which match whatever their hyphens and letter case. */
    private Node options() {
        ObjectNode flags = Json.object().put("plan", !noPlan);
        for (OptionSpec flag : spec.commandLine().getParseResult().matchedOptions()) {
            Object value = flag.getValue();
            if (value instanceof List<?> names) {
                names.forEach(
                        name -> flags.withArrayProperty(flag.longestName()).add(name.toString()));
            } else {
                flags.put(flag.longestName(), String.valueOf(value));
            }
        }
        return Documents.of(flags, "steertune import");
    }
}
