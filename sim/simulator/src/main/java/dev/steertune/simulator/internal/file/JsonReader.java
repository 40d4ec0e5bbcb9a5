package dev.steertune.simulator.internal.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.file.Node.Kind;
import dev.steertune.simulator.internal.file.Node.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads JSON as people write it, with comments and trailing commas. */
final class JsonReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            // So that NaN reaches the reader that knows which value it is.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser parser;
    private final Source source;
    private int values;

    private JsonReader(JsonParser parser, Source source) {
        this.parser = parser;
        this.source = source;
    }

    static Node read(String text, Source source) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonReader(parser, source).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                return new Node(source, null, "", 1, Kind.MISSING, "");
            }
            Node root = value(null, "", line(), 0);
            if (parser.nextToken() != null) {
                throw new InputException(
                        source.label() + ":" + line() + ": a second document starts here; keep one in a file");
            }
            return root;
        } catch (JsonProcessingException e) {
            String problem = e.getOriginalMessage().replaceAll("(?s) ?\\([^(]*\\[Source.*", "");
            throw new InputException(
                    source.label() + ":" + parser.currentLocation().getLineNr() + ": this is not JSON (" + problem
                            + "); check the brackets, quotes and commas, and use a decimal point in numbers",
                    e);
        }
    }

    private Node value(@Nullable Node parent, String key, int line, int depth) throws IOException {
        Documents.checkSize(source, line, depth, ++values);
        return switch (parser.currentToken()) {
            case START_OBJECT -> entries(new Node(source, parent, key, line, Kind.MAP, ""), depth);
            case START_ARRAY -> items(new Node(source, parent, key, line, Kind.LIST, ""), depth);
            case VALUE_NULL -> new Node(source, parent, key, line, Kind.MISSING, "");
            case VALUE_STRING ->
                new Node(
                        source, parent, key, line, Kind.QUOTED, parser.getText().strip());
            default -> new Node(source, parent, key, line, Kind.PLAIN, parser.getText());
        };
    }

    private Node entries(Node map, int depth) throws IOException {
        Set<String> keys = new HashSet<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName().strip();
            int line = line();
            parser.nextToken();
            Node entry = value(map, key, line, depth + 1);
            if (!keys.add(key)) {
                throw entry.error("is repeated; keep one of the two");
            }
        }
        return map;
    }

    private Node items(Node list, int depth) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            value(list, "", line(), depth + 1);
        }
        return list;
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
