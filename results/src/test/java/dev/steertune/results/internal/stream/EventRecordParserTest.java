package dev.steertune.results.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.results.spi.RunStore;
import dev.steertune.results.spi.SampleEvents;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventRecordParserTest {
    private static final List<String> ODD =
            List.of("null", "-1", "1e999", "\"NaN\"", "\"\\u0000\"", "\"\"", "[]", "{}", "[null]", "true");

    /** Anything else would stop a collector at that record for ever. */
    @Test
    void aDamagedRecordIsRefusedWithAReasonOrElseCanBeStoredAndListed(@TempDir Path scratch) {
        List<RunEvent> events = SampleEvents.finished(scratch.resolve("run")).events();
        List<RunEvent> accepted = new ArrayList<>();
        int tries = 1200;
        Random random = new Random(1);
        for (int i = 0; i < tries; i++) {
            JsonNode record = StoredJson.parse(
                    events.get(i % events.size()).line().replace(events.get(0).run(), "run-" + i), "");
            damage((ObjectNode) record, random);
            try {
                accepted.add(EventRecordParser.event(Json.line(record).getBytes(UTF_8), parcel -> Optional.empty()));
            } catch (InputException e) {
                assertThat(e.getMessage()).matches("(?s)(the record|.*run-\\d+).*: .+");
            }
        }
        try (RunStore store = RunStore.at(scratch.resolve("runs.db").toString())) {
            store.write(accepted);

            assertThat(accepted).hasSizeBetween(tries / 20, tries / 2);
            assertThat(store.list()).hasSize((int)
                    accepted.stream().map(RunEvent::run).distinct().count());
        }
    }

    private static void damage(ObjectNode object, Random random) {
        List<String> keys = object.propertyStream().map(entry -> entry.getKey()).toList();
        String key = object.has("data") && random.nextBoolean() ? "data" : keys.get(random.nextInt(keys.size()));
        JsonNode child = object.get(key).isArray() ? object.get(key).path(0) : object.get(key);
        if (child instanceof ObjectNode inner && !inner.isEmpty() && random.nextInt(4) > 0) {
            damage(inner, random);
        } else if (random.nextInt(4) == 0) {
            object.remove(key);
        } else {
            object.set(key, StoredJson.parse(ODD.get(random.nextInt(ODD.size())), ""));
        }
    }
}
