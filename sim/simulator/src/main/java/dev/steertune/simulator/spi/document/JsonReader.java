package dev.steertune.simulator.spi.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.steertune.simulator.spi.document.Node.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON as people write it, with comments and trailing commas. */
final class JsonReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            // So that NaN reaches the reader that knows which value it is.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private static final int MAX_VALUES = 1_000_000;

    /** A text, a comment, a bare word, or digits with an underscore, as in 30_000. */
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?:[^\"\\\\]++|\\\\.)*+\"?|'(?:[^'\\\\]++|\\\\.)*+'?|(?://|#).*+|/\\*(?:[^*]++|\\*(?!/))*+|(\\d++_\\w*+)|\\w++");

    private final String text;
    private final JsonParser parser;
    private final DocumentSource source;
    private final DocumentLimits limits;

    private JsonReader(String text, JsonParser parser, DocumentSource source) {
        this.text = text;
        this.parser = parser;
        this.source = source;
        this.limits = new DocumentLimits(source, MAX_VALUES, "split it");
    }

    static Node read(String text, DocumentSource source) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonReader(text, parser, source).document();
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
                throw source.error(line(), "a second document starts here; keep one in a file");
            }
            return root;
        } catch (JsonProcessingException e) {
            String plain = e.getOriginalMessage().contains("('_'") ? withoutUnderscores(text) : text;
            if (plain.length() < text.length()) {
                return read(plain, source);
            }
            throw source.error(parser.currentLocation().getLineNr(), explain(e.getOriginalMessage()));
        }
    }

    /** The parser has no setting for them. */
    private static String withoutUnderscores(String text) {
        return TOKEN.matcher(text)
                .replaceAll(
                        token -> token.group(1) == null ? "$0" : token.group().replace("_", ""));
    }

    private static String explain(String problem) {
        if (problem.contains("escape") && !problem.contains("CTRL-CHAR")) {
            return FilePatterns.ESCAPES;
        }
        String brief =
                problem.replaceAll("(?s) ?\\([^(]*\\[Source.*|, from `.*?`", "").replaceAll("\\p{Cc}", " ");
        return "this is not JSON (" + brief
                + "); check the brackets, straight quotes and commas, and write a decimal point and not a comma in numbers";
    }

    private Node value(@Nullable Node parent, String key, int line, int depth) throws IOException {
        Node node = start(parent, key, line);
        limits.count(node, depth);
        return node.isMap() ? entries(node, depth) : node.isList() ? items(node, depth) : node;
    }

    private Node start(@Nullable Node parent, String key, int line) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> new Node(source, parent, key, line, Kind.MAP, "");
            case START_ARRAY -> new Node(source, parent, key, line, Kind.LIST, "");
            case VALUE_NULL -> new Node(source, parent, key, line, Kind.MISSING, "");
            case VALUE_STRING -> new Node(source, parent, key, line, Kind.QUOTED, NameMatcher.trim(parser.getText()));
            default ->
                new Node(
                        source,
                        parent,
                        key,
                        line,
                        followsDigitsAndComma() ? Kind.AFTER_COMMA : Kind.PLAIN,
                        parser.getText());
        };
    }

    private boolean followsDigitsAndComma() {
        int at = (int) parser.currentTokenLocation().getCharOffset();
        return at > 1
                && text.charAt(at - 1) == ','
                && Character.isDigit(text.charAt(at - 2))
                && Character.isDigit(text.charAt(at));
    }

    private Node entries(Node map, int depth) throws IOException {
        Set<String> keys = new HashSet<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = NameMatcher.trim(parser.currentName());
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
