package dev.steertune.app.internal.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.simulator.spi.document.Json;
import java.util.ArrayList;
import java.util.List;

/** A run's events, encoded once as server-sent events for all clients that follow the run. */
final class SseBuffer {
    private final List<String> frames = new ArrayList<>();

    /** Ignores any but the next in the run's sequence. */
    synchronized void add(RunEvent event) {
        if (event.sequence() == frames.size() + 1L) {
            String line = withoutScenario(event).line();
            frames.add("id: " + event.sequence() + "\n" + frame(Json.nameOf(event.type()), line));
        }
    }

    synchronized int size() {
        return frames.size();
    }

    synchronized List<String> after(long sequence) {
        return List.copyOf(frames.subList((int) Math.min(sequence, frames.size()), frames.size()));
    }

    /** The data is one line, as JSON escapes its line breaks. */
    static String frame(String event, String json) {
        return "event: " + event + "\ndata: " + json + "\n\n";
    }

    /** A scenario's text may be megabytes long, and tells nothing of progress. */
    private static RunEvent withoutScenario(RunEvent event) {
        if (event.type() != RunEvent.Type.SCENARIO) {
            return event;
        }
        ObjectNode data = event.data().deepCopy();
        return new RunEvent(
                event.format(), event.run(), event.sequence(), event.time(), event.type(), data.without("json"));
    }
}
