import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steertune.optimizer.Tuner;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;

/** Tunes each job file named on stdin and prints its parameter file's path, so that many runs share one warm JVM. */
final class TuneEach {
    public static void main(String[] args) {
        Tuner tuner = Tuner.create().withThreads(1);
        new BufferedReader(new InputStreamReader(System.in, UTF_8))
                .lines()
                .map(Path::of)
                .forEach(job -> System.out.println(tuner.tune(job, job.resolveSibling("run")).parameterFile()));
    }
}
