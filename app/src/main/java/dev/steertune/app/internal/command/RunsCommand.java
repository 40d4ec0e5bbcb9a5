package dev.steertune.app.internal.command;

import dev.steertune.app.internal.option.StoreOptions;
import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.app.internal.view.OutputFormat;
import dev.steertune.app.internal.view.RunComparisonView;
import dev.steertune.app.internal.view.StoredRunView;
import dev.steertune.results.spi.RunDetails;
import dev.steertune.results.spi.RunStore;
import dev.steertune.results.spi.StoredRun;
import dev.steertune.simulator.InputException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "runs",
        description = "List, show and compare the runs in the store.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {RunsCommand.ListRuns.class, RunsCommand.Show.class, RunsCommand.Compare.class})
public final class RunsCommand {

    @SuppressWarnings("NullAway.Init") // picocli sets the fields.
    abstract static class Query implements Runnable {
        @Spec
        CommandSpec spec;

        @Mixin
        StoreOptions options;

        @Option(names = "--json", description = "Print one line of JSON for each run.")
        boolean json;

        @Option(names = "--csv", description = "Print CSV.")
        boolean csv;

        abstract void print(RunStore store, OutputFormat form);

        @Override
        public void run() {
            if (json && csv) {
                throw new InputException("--json and --csv are two forms of the same output; give one of them");
            }
            try (RunStore store = options.open()) {
                print(store, json ? OutputFormat.JSON : csv ? OutputFormat.CSV : OutputFormat.TABLE);
            }
        }
    }

    @Command(name = "list", description = "List the runs, the newest first.")
    static final class ListRuns extends Query {
        @Override
        void print(RunStore store, OutputFormat form) {
            List<StoredRun> runs = store.list();
            if (runs.isEmpty() && form == OutputFormat.TABLE) {
                spec.commandLine()
                        .getErr()
                        .println("The store " + store.location() + " has no runs yet; 'steertune tune' makes one.");
            } else {
                StoredRunView.list(runs, form, spec.commandLine().getOut());
            }
        }
    }

    @Command(name = "show", description = "Show one run. With --csv, print its history.")
    @SuppressWarnings("NullAway.Init")
    static final class Show extends Query {
        @Parameters(paramLabel = "RUN", description = "The run's id or its folder.")
        String run;

        @Override
        void print(RunStore store, OutputFormat form) {
            StoredRunView.show(
                    RunDetails.of(store, options.find(store, run)),
                    form,
                    spec.commandLine().getOut());
        }
    }

    @Command(name = "compare", description = "Compare finished runs: their metrics, and the parameters that differ.")
    @SuppressWarnings("NullAway.Init")
    static final class Compare extends Query {
        @Parameters(paramLabel = "RUN", arity = "2..*", description = "Each run's id or its folder.")
        List<String> runs;

        @Override
        void print(RunStore store, OutputFormat form) {
            RunComparisonView comparison = RunComparisonView.ofStored(runs.stream()
                    .map(run -> RunDetails.of(store, options.find(store, run)))
                    .toList());
            comparison.print(form, spec.commandLine().getOut());
            comparison
                    .caveat()
                    .ifPresent(caveat -> Terminal.warn(spec.commandLine().getErr(), caveat));
        }
    }
}
