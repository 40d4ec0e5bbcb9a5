package dev.steertune.app.internal.command;

import dev.steertune.app.internal.view.DescribeView;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.simulation.DescribeCommandData;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "describe", description = "List the behaviours, combiners, solvers and metrics, with their parameters.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DescribeCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(names = "--markdown", description = "Print the reference page of the manual.")
    boolean markdown;

    @Option(
            names = "--schema",
            paramLabel = "KIND",
            description = "Print the JSON Schema of a job, a scenario or parameters.")
    @Nullable
    FileKind schema;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (schema != null) {
            out.print(schema.schema());
        } else if (json) {
            out.print(Json.pretty(DescribeCommandData.json()));
        } else {
            new DescribeView(out, markdown).print(DescribeCommandData.json());
        }
    }
}
