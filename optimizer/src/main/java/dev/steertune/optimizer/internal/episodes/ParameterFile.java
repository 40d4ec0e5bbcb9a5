package dev.steertune.optimizer.internal.episodes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.internal.engine.Engine;
import dev.steertune.simulator.internal.engine.Player;
import dev.steertune.simulator.internal.file.Documents;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A candidate as an engine sees it. It is written and read on first use, which spreads that work over the threads. */
public final class ParameterFile {
    private final Supplier<? extends JsonNode> source;
    private volatile @Nullable Player player;

    public ParameterFile(Supplier<? extends JsonNode> source) {
        this.source = source;
    }

    public JsonNode json() {
        return source.get();
    }

    /** The player of this file; every call must pass the same engine. */
    public Player player(Engine engine) {
        Player made = player;
        if (made == null) {
            // Two threads may both get here. They make equal players, which costs less than making one wait.
            made = engine.player(Documents.of(json(), "candidate"));
            player = made;
        }
        return made;
    }
}
