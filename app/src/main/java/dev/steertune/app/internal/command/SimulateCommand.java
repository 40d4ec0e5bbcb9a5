package dev.steertune.app.internal.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.app.internal.terminal.TextTable;
import dev.steertune.results.spi.ExplainedFailure;
import dev.steertune.results.spi.Report;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.io.AtomicFiles;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.simulation.DefaultParameters;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.simulator.spi.simulation.ScenarioFiles;
import dev.steertune.simulator.spi.simulation.SimulatorEngine;
import dev.steertune.simulator.spi.simulation.TraceWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "simulate", description = "Play one episode of each scenario.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SimulateCommand implements Callable<Integer> {
    private static final List<String> TABLE_METRICS = List.of(
            Metric.SUCCESS,
            Metric.COLLISIONS,
            Metric.PICKUPS,
            Metric.DISTANCE,
            Metric.TIME,
            Metric.JITTER,
            Metric.CLEARANCE);

    /** A parameter file, and the engine that plays it. */
    private record Values(SimulatorEngine engine, ParameterFile file) {
        SteeringFactory steering() {
            return engine.steeringFactory(file);
        }
    }

    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "SCENARIO", description = "Scenario files.")
    List<Path> scenarios;

    @Option(
            names = "--params",
            paramLabel = "FILE",
            description = "The parameter file (default: the values that tune starts from).")
    @Nullable
    Path params;

    @Option(
            names = "--before",
            paramLabel = "FILE|defaults",
            description = "With --picture, draw these values too, to the left.")
    @Nullable
    String before;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every episode (default: 1).")
    long seed = 1;

    @Option(names = "--trace", paramLabel = "DIR", description = "Write each episode's steps there, as CSV.")
    @Nullable
    Path trace;

    @Option(names = "--picture", paramLabel = "FILE.svg", description = "Draw the scenarios and the paths there.")
    @Nullable
    Path picture;

    @Option(names = "--json", description = "Print every metric, as one line of JSON an episode.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new InputException("--picture is " + picture + "; give a file name that ends in .svg");
        }
        if (before != null && picture == null) {
            throw new InputException("--before only adds to a picture; give --picture FILE.svg too");
        }
        // Everything is read first, so that a bad file stops the command before it prints or writes anything.
        Values given = params == null ? null : read(Documents.read(params));
        List<PreparedScenario> prepared = scenarios.stream()
                .flatMap(path -> ScenarioFiles.read(path).stream())
                .map(PreparedScenario::read)
                .toList();
        Values values = given == null ? defaults(prepared) : given;
        Values earlier = before == null
                ? null
                : before.equalsIgnoreCase("defaults") ? defaults(prepared) : read(Documents.read(Path.of(before)));
        prepared.stream()
                .flatMap(scenario -> given == null ? Stream.of() : given.file.differencesFrom(scenario.spec()).stream())
                .distinct()
                .forEach(difference ->
                        Terminal.warn(spec.commandLine().getErr(), params + " was tuned for " + difference));
        prepared.forEach(scenario -> values.file.checkFor(scenario.spec()));

        SteeringFactory steeringFactory = values.steering();
        simulate(prepared, steeringFactory);
        if (picture != null) {
            AtomicFiles.write(
                    picture,
                    earlier == null
                            ? Report.picture(prepared, steeringFactory, seed)
                            : Report.pictureBeforeAndAfter(prepared, earlier.steering(), steeringFactory, seed));
        }
        return 0;
    }

    private static Values read(Node file) {
        try (Engine engine = EngineType.of(file).open(file)) {
            if (!(engine instanceof SimulatorEngine ours)) {
                throw file.get("engine")
                        .invalid("that engine plays in the game itself, so run the game with this file");
            }
            return new Values(ours, ours.read(file));
        }
    }

    private static Values defaults(List<PreparedScenario> prepared) {
        // Where every agent has a controller of its own, any file will do.
        return read(DefaultParameters.byCombiner(prepared).values().stream()
                .findFirst()
                .map(file -> Documents.of(file, "the defaults"))
                .orElseGet(() -> Documents.parse(
                        "controllers: {default: {combiner: {type: blend}, behaviours: [{type: seek}]}}",
                        "the defaults",
                        Path.of(""))));
    }

    private void simulate(List<PreparedScenario> prepared, SteeringFactory steeringFactory) throws IOException {
        List<String> failures = new ArrayList<>();
        PrintWriter out = spec.commandLine().getOut();
        TraceWriter traces = trace == null ? null : new TraceWriter(trace);
        TextTable table = new TextTable().row(cells("scenario", "ending", TABLE_METRICS.stream()));
        for (PreparedScenario scenario : prepared) {
            Outcome outcome = traces == null
                    ? Episode.play(scenario, steeringFactory, seed)
                    : traces.play(scenario, steeringFactory, seed);
            ObjectNode line = line(scenario, SimulatorEngine.METRICS, outcome);
            if (json) {
                out.println(Json.line(line));
            } else if (!line.path(Metric.SUCCESS).booleanValue()) {
                failures.add(scenario.name() + ": " + ExplainedFailure.why(scenario, steeringFactory, seed));
            }
            table.row(cells(
                    scenario.name(), outcome.ending(), TABLE_METRICS.stream().map(name -> shown(line.get(name)))));
        }
        if (!json) {
            table.print(out);
        }
        if (!failures.isEmpty()) {
            out.println();
            failures.forEach(failure -> out.println(TextFormat.text(failure)));
        }
    }

    private static ObjectNode line(PreparedScenario scenario, List<Metric> metrics, Outcome outcome) {
        ObjectNode line = Json.object().put("scenario", scenario.name()).put("ending", outcome.ending());
        for (int i = 0; i < metrics.size(); i++) {
            String name = metrics.get(i).name();
            if (name.equals(Metric.SUCCESS) || name.equals(Metric.COMPLETED)) {
                line.put(name, outcome.value(i) == 1);
            } else if (!Double.isNaN(outcome.value(i))) {
                line.set(name, Json.number(outcome.value(i)));
            }
        }
        return line;
    }

    private static List<String> cells(String name, String ending, Stream<String> metrics) {
        return Stream.concat(Stream.of(name, ending), metrics).toList();
    }

    private static String shown(JsonNode value) {
        if (value.isBoolean()) {
            return value.booleanValue() ? "yes" : "no";
        }
        return value.isIntegralNumber() ? value.asText() : String.format(Locale.ROOT, "%.2f", value.doubleValue());
    }
}
