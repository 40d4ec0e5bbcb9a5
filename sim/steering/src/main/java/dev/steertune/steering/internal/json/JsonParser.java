package dev.steertune.steering.internal.json;

import dev.steertune.steering.internal.json.JsonValue.JsonType;

/** A recursive-descent parser of one JSON text. Its loops also end on an error, since GDScript carries on after one. */
final class JsonParser {
    /** Deeper than any file of ours, and well within every language's stack. */
    private static final int MAX_DEPTH = 64;

    private static final String DIGITS = "0123456789";

    private final String text;
    private int at;

    JsonParser(String text) {
        this.text = text;
    }

    JsonValue document() {
        JsonValue root = new JsonValue("", "", -1);
        take("\uFEFF");
        read(root, 0);
        skipSpace();
        require(at == text.length());
        return root;
    }

    private void read(JsonValue value, int depth) {
        require(depth < MAX_DEPTH);
        if (take("{")) {
            readObject(value, depth);
        } else if (take("[")) {
            readArray(value, depth);
        } else if (take("\"")) {
            value.type = JsonType.TEXT;
            value.text = restOfString();
        } else if (take("true")) {
            value.type = JsonType.FLAG;
            value.number = 1;
        } else if (take("false")) {
            value.type = JsonType.FLAG;
        } else if (!take("null")) {
            value.type = JsonType.NUMBER;
            value.number = number();
        }
    }

    private void readObject(JsonValue object, int depth) {
        object.type = JsonType.OBJECT;
        boolean more = !take("}");
        while (more) {
            require(take("\""));
            String key = restOfString();
            require(take(":"));
            read(object.addEntry(key), depth + 1);
            more = take(",");
            require(more || take("}"));
        }
    }

    private void readArray(JsonValue array, int depth) {
        array.type = JsonType.ARRAY;
        boolean more = !take("]");
        while (more) {
            read(array.addItem(), depth + 1);
            more = take(",");
            require(more || take("]"));
        }
    }

    private String restOfString() {
        StringBuilder string = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) {
            string.append(c == '\\' ? escaped(next()) : c);
        }
        return string.toString();
    }

    private char escaped(char c) {
        if (c != 'u') {
            int index = "bfnrt".indexOf(c);
            return index < 0 ? c : "\b\f\n\r\t".charAt(index);
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            char digit = next();
            int value = Math.max("0123456789abcdef".indexOf(digit), "0123456789ABCDEF".indexOf(digit));
            require(value >= 0);
            code = 16 * code + value;
        }
        return (char) code;
    }

    private double number() {
        int start = at;
        takeOneOf("-");
        digits();
        if (takeOneOf(".")) {
            digits();
        }
        if (takeOneOf("eE")) {
            takeOneOf("+-");
            digits();
        }
        return Double.parseDouble(text.substring(start, at));
    }

    private void digits() {
        require(isAtOneOf(DIGITS));
        while (isAtOneOf(DIGITS)) {
            at++;
        }
    }

    private char next() {
        require(at < text.length());
        at++;
        return at <= text.length() ? text.charAt(at - 1) : '"';
    }

    private boolean isAtOneOf(String characters) {
        return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    }

    private boolean takeOneOf(String characters) {
        boolean found = isAtOneOf(characters);
        at += found ? 1 : 0;
        return found;
    }

    private boolean take(String token) {
        skipSpace();
        for (int i = 0; i < token.length(); i++) {
            if (at + i >= text.length() || text.charAt(at + i) != token.charAt(i)) {
                return false;
            }
        }
        at += token.length();
        return true;
    }

    private void skipSpace() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
    }

    private void require(boolean valid) {
        if (!valid) {
            int line = 1;
            for (int i = 0; i < Math.min(at, text.length()); i++) {
                line += text.charAt(i) == '\n' ? 1 : 0;
            }
            // No token follows the end, so every loop stops.
            at = text.length();
            throw new IllegalArgumentException(
                    "line " + line + " is not valid JSON; correct it, or write the file again");
        }
    }
}
