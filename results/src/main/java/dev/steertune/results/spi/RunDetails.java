package dev.steertune.results.spi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.document.Json;
import java.util.List;
import java.util.Optional;

/** Everything that the store has about a run, except the content of its scenarios. */
public record RunDetails(StoredRun run, List<RunEvent> events) {
    public static RunDetails of(RunStore store, StoredRun run) {
        return new RunDetails(run, store.eventsWithoutScenarios(run.id(), 0));
    }

    public Optional<Manifest> manifest() {
        return last(RunEvent.Type.STARTED, "manifest").map(json -> Manifest.read(json, "run " + run.id()));
    }

    public Optional<Summary> summary() {
        return last(RunEvent.Type.FINISHED, "summary").map(json -> Summary.read(json, "run " + run.id()));
    }

    /** Why the run stopped, unless it has gone on since. */
    public Optional<String> failure() {
        boolean isLast = !events.isEmpty() && events.get(events.size() - 1).type() == RunEvent.Type.FAILED;
        return isLast ? last(RunEvent.Type.FAILED, "reason").map(JsonNode::asText) : Optional.empty();
    }

    /** The data of each generation event. */
    public List<JsonNode> history() {
        return data(RunEvent.Type.GENERATION);
    }

    public ObjectNode toJson() {
        ObjectNode json = run.toJson();
        failure().ifPresent(reason -> json.put("reason", reason));
        last(RunEvent.Type.STARTED, "manifest").ifPresent(manifest -> json.set("manifest", manifest));
        json.set("history", Json.array().addAll(history()));
        json.set("candidates", Json.array().addAll(data(RunEvent.Type.CANDIDATE)));
        last(RunEvent.Type.FINISHED, "summary").ifPresent(summary -> json.set("summary", summary));
        return json;
    }

    private List<JsonNode> data(RunEvent.Type type) {
        return events.stream()
                .filter(event -> event.type() == type)
                .map(RunEvent::data)
                .toList();
    }

    private Optional<JsonNode> last(RunEvent.Type type, String key) {
        return data(type).stream().reduce((earlier, later) -> later).map(data -> data.path(key));
    }
}
