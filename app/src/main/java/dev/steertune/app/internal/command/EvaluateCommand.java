package dev.steertune.app.internal.command;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.app.internal.option.ThreadAndKernelOptions;
import dev.steertune.optimizer.spi.ScoringProtocol;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.LocalEvaluator;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.TextLines;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        description = "Score candidates for another optimiser, as JSON lines on stdin and stdout.",
        footer = {
            "%nThe first line out describes the search spaces. Then each line in, such as",
            "  {\"id\": 1, \"combiner\": \"context\", \"values\": {}, \"trials\": 20}",
            "gets one line out with its score and metrics. docs/tuning.md has every key."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class EvaluateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "JOB", description = "The job file.")
    Path file;

    @Option(names = "--seed", paramLabel = "N", description = "Use this seed in place of the job's.")
    @Nullable
    Long seed;

    @Mixin
    ThreadAndKernelOptions episodes;

    @Override
    public Integer call() throws IOException {
        Job job = Job.read(file);
        int threads = episodes.threads();
        try (TuningProblem problem = TuningProblem.open(seed == null ? job : job.withSeed(seed));
                Evaluator evaluator = new LocalEvaluator(problem.engine(), threads, new Cancellation())) {
            return serve(new ScoringProtocol(problem, evaluator));
        }
    }

    /** Until the input ends or the reader goes away; the exit code is 2 if any request was bad. */
    private int serve(ScoringProtocol scorer) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        out.println(Json.line(scorer.greeting()));
        TextLines in = new TextLines(System.in, "stdin");
        int exit = 0;
        for (long number = 1; !out.checkError(); number++) {
            Optional<String> request = in.next();
            if (request.isEmpty()) {
                break;
            }
            JsonNode answer = scorer.answer(request.get(), "request " + number);
            out.println(Json.line(answer));
            if (answer.has("error")) {
                spec.commandLine().getErr().println(answer.get("error").asText());
                exit = 2;
            }
        }
        return exit;
    }
}
