package dev.steertune.simulator.spi.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;

/**
 * Writes JSON with the same bytes on every JDK and platform. {@code Double.toString} changed its digits in Java 19,
 * so numbers go through Jackson's own shortest form.
 */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    /** A number, written without a fraction if it has none; null if it is not finite, as JSON has no such number. */
    public static JsonNode number(double value) {
        if (!Double.isFinite(value)) {
            return JsonNodeFactory.instance.nullNode();
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? JsonNodeFactory.instance.numberNode((long) value)
                : JsonNodeFactory.instance.numberNode(value);
    }

    static JsonNode number(BigDecimal value) {
        boolean isLong = value.scale() == 0 && value.unscaledValue().bitLength() < Long.SIZE;
        return isLong ? JsonNodeFactory.instance.numberNode(value.longValue()) : number(value.doubleValue());
    }

    /** The shortest digits that read back as this number. */
    public static String digits(double value) {
        String text = NumberOutput.toString(value, true);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** How files spell a constant: {@code turn-and-go} for {@code TURN_AND_GO}. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** On one line, with no line break at the end. */
    public static String line(JsonNode json) {
        return write(json, false);
    }

    /** Indented, as a file's whole content. */
    public static String pretty(JsonNode json) {
        return write(json, true) + "\n";
    }

    /** The SHA-256 of a text, in hexadecimal. */
    public static String hash(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    private static String write(JsonNode json, boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            if (indented) {
                Separators separators =
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
                out.setPrettyPrinter(
                        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            write(json, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Walks the tree here because starting an ObjectMapper would add a fifth of a second to every command. */
    private static void write(JsonNode json, JsonGenerator out) throws IOException {
        if (json.isObject()) {
            out.writeStartObject();
            for (Map.Entry<String, JsonNode> entry : json.properties()) {
                out.writeFieldName(entry.getKey());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (json.isArray()) {
            out.writeStartArray();
            for (JsonNode item : json) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (json.isIntegralNumber()) {
            out.writeNumber(json.longValue());
        } else if (json.isNumber() && Double.isFinite(json.doubleValue())) {
            out.writeNumber(json.doubleValue());
        } else if (json.isBoolean()) {
            out.writeBoolean(json.booleanValue());
        } else if (json.isTextual()) {
            out.writeString(json.textValue());
        } else {
            out.writeNull();
        }
    }
}
