package dev.steertune.optimizer.spi.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A candidate's parameter file. It is built and parsed on first use, which spreads that work over the threads. */
public final class LazyParameterFile {
    private final Supplier<? extends JsonNode> source;
    private volatile @Nullable EpisodeRunner runner;

    public LazyParameterFile(Supplier<? extends JsonNode> source) {
        this.source = source;
    }

    public JsonNode json() {
        return source.get();
    }

    /** The runner of this file; every call must pass the same engine. */
    public EpisodeRunner runner(Engine engine) {
        EpisodeRunner made = runner;
        if (made == null) {
            // Two threads may both get here. They make equal runners, which costs less than making one wait.
            made = engine.runner(Documents.of(json(), "candidate"));
            runner = made;
        }
        return made;
    }
}
