package dev.steertune.optimizer.spi.stored;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.steertune.simulator.InputException;
import java.util.Optional;
import java.util.stream.Collectors;

/** Turns this package's records into JSON and back. Null is left out, and keys from a later release are ignored. */
public final class StoredJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .build();

    private StoredJson() {}

    public static JsonNode toJson(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static <T> T fromJson(JsonNode json, Class<T> type, String label) {
        try {
            T value = MAPPER.treeToValue(json, type);
            Optional<String> gap = MissingFieldFinder.first(value);
            if (gap.isPresent()) {
                throw damaged(label, gap.get() + " is missing");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw damaged(label, e);
        }
    }

    public static JsonNode parse(String text, String label) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw damaged(label, e);
        }
    }

    /** Reads a document that carries a {@code format}, and refuses one that is newer than ours. */
    public static <T> T read(JsonNode json, Class<T> type, int newest, String label) {
        int format = json.path("format").asInt();
        if (format < 1) {
            throw new InputException(label + ": it has no format number, so steertune did not write it");
        }
        if (format > newest) {
            throw new InputException(
                    label + ": its format is " + format + "; this steertune reads up to " + newest + ", so upgrade it");
        }
        return fromJson(json, type, label);
    }

    private static InputException damaged(String label, JsonProcessingException e) {
        if (e instanceof JsonMappingException mapping) {
            String path = mapping.getPath().stream()
                    .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                    .collect(Collectors.joining());
            return damaged(
                    label,
                    (path.isEmpty() ? "its content" : path.replaceFirst("^\\.", ""))
                            + " is not as steertune writes it");
        }
        return damaged(
                label,
                "it is not JSON"
                        + (e.getLocation() == null
                                ? ""
                                : " from character " + (e.getLocation().getCharOffset() + 1) + " on"));
    }

    static InputException damaged(String label, String problem) {
        return new InputException(label + ": it is damaged (" + problem + "); restore it, or tune again");
    }
}
