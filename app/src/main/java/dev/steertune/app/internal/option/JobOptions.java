package dev.steertune.app.internal.option;

import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.RunFolder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which job a new run takes, and where its folder goes. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class JobOptions {
    @Parameters(paramLabel = "JOB", description = "The job file.")
    private Path file;

    @Option(names = "--out", paramLabel = "DIR", description = "The run's folder (default: a new one under runs/).")
    @Nullable
    public Path out;

    @Option(names = "--seed", paramLabel = "N", description = "Use this seed in place of the job's.")
    private @Nullable Long seed;

    /** Also refuses a folder that is taken, before any work is done. */
    public Job read() {
        Job job = Job.read(file);
        if (out != null) {
            new RunFolder(out).checkFree();
        }
        return seed == null ? job : job.withSeed(seed);
    }

    public Path folder(String id) {
        return out == null ? StoreOptions.RUNS.resolve(id) : out;
    }
}
