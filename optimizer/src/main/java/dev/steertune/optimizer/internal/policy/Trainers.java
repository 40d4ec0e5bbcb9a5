package dev.steertune.optimizer.internal.policy;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the trainer: on the class path, or else where the launcher builds it on request. Only the program knows when
 * one is needed, as for a run that is resumed by its id or a job that a service takes days after its start.
 */
public final class Trainers {
    /** The launcher's own path, which it passes in this system property. */
    private static final String LAUNCHER = "steertune.launcher";

    private static @Nullable Trainer found;

    private Trainers() {}

    /** Says at once if there is no way to a trainer. It builds nothing. */
    static void check() {
        if (System.getProperty(LAUNCHER) == null
                && in(Trainers.class.getClassLoader()).isEmpty()) {
            throw new InputException("this steertune has no trainer; unpack the add-on steertune-trainer-VERSION.zip in"
                    + " its folder ('mvn package -Ptrainer' makes it), or in Docker use the image's target 'trainer'");
        }
    }

    /** The same one every time, since native code loads only once in a process. */
    public static synchronized Trainer find() {
        if (found == null) {
            check();
            found = in(Trainers.class.getClassLoader())
                    .or(() -> in(built()))
                    .orElseThrow(
                            () -> new IllegalStateException("the trainer's jar is damaged; remove trainer/target"));
        }
        return found;
    }

    private static Optional<Trainer> in(ClassLoader loader) {
        return ServiceLoader.load(Trainer.class, loader).findFirst();
    }

    private static ClassLoader built() {
        try {
            Process build = new ProcessBuilder(System.getProperty(LAUNCHER), "--build-trainer")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String jar = new String(build.getInputStream().readAllBytes(), Charset.defaultCharset()).strip();
            if (build.waitFor() != 0) {
                throw new IllegalStateException("the trainer could not be built; once it can, resume the run");
            }
            return new URLClassLoader(new URL[] {Path.of(jar).toUri().toURL()}, Trainers.class.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        }
    }
}
