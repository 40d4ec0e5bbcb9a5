package dev.steertune.examples;

import dev.steertune.optimizer.Tuner;
import dev.steertune.optimizer.TuningResult;
import dev.steertune.simulator.Parameters;
import dev.steertune.steering.ControllerSpec;
import java.nio.file.Path;

/** Tunes the job that its first argument names into the folder that its second does, and loads the winner. */
public final class Tune {
    private Tune() {}

    public static void main(String[] args) {
        TuningResult result = Tuner.create().tune(Path.of(args[0]), Path.of(args[1]));
        System.out.println(result.combiner() + " won. On the test: " + result.testMeans());
        result.warnings().forEach(System.err::println);

        ControllerSpec winner = Parameters.load(result.parameterFile()).controller("default");
        winner.behaviours().forEach(part -> System.out.println(part.type() + " " + part.values()));
    }
}
