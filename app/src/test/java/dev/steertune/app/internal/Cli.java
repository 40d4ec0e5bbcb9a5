package dev.steertune.app.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.steertune.optimizer.spi.training.Trainer;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.ServiceLoader;
import java.util.UUID;

/** One run of the command line in this JVM, and what it printed. */
record Cli(int exit, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("steertune.root"));

    /** The on-demand trainer is always listed, but is available only under the launcher. */
    static final boolean HAS_TRAINER = ServiceLoader.load(Trainer.class).stream()
            .map(ServiceLoader.Provider::get)
            .anyMatch(Trainer::isAvailable);

    static {
        // Keeps runs that name no store out of the checkout's own.
        Path store = ROOT.resolve("app/target/test-stores/" + UUID.randomUUID() + ".db");
        System.setProperty("steertune.store", store.toString());
    }

    static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int exit = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Cli(exit, out.toString(), err.toString());
    }

    /** A folder of public data beside the checkout; the test is skipped without it. */
    static Path sharedData(String name) {
        Path folder = ROOT.resolve("../shared/data").resolve(name).normalize();
        assumeTrue(Files.isDirectory(folder), () -> folder + " is absent");
        return folder;
    }
}
