package dev.steertune.app.internal.run;

import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.training.Trainer;
import dev.steertune.optimizer.spi.training.TrainingContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * In a checkout, has the launcher build the trainer when a run first needs it. The launcher cannot always know that
 * beforehand, as for a job that a service takes days after its start.
 */
public final class OnDemandTrainer implements Trainer {
    /** The launcher passes its own path in this system property, if the trainer is not on the class path. */
    private static final String LAUNCHER = "steertune.launcher";

    private static @Nullable Trainer built;

    @Override
    public boolean isAvailable() {
        return System.getProperty(LAUNCHER) != null;
    }

    @Override
    public Summary train(TrainingContext context) {
        return built().train(context);
    }

    /** The same one every time, since native code loads only once in a process. */
    private static synchronized Trainer built() {
        if (built == null) {
            built = ServiceLoader.load(Trainer.class, build()).stream()
                    .filter(provider -> provider.type() != OnDemandTrainer.class)
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("the trainer's jar is damaged; remove trainer/target"))
                    .get();
        }
        return built;
    }

    private static ClassLoader build() {
        try {
            Process build = new ProcessBuilder(System.getProperty(LAUNCHER), "--build-trainer")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String jar = new String(build.getInputStream().readAllBytes(), Charset.defaultCharset()).strip();
            if (build.waitFor() != 0) {
                throw new IllegalStateException("the trainer could not be built; once it can, resume the run");
            }
            return new URLClassLoader(new URL[] {Path.of(jar).toUri().toURL()}, OnDemandTrainer.class.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        }
    }
}
