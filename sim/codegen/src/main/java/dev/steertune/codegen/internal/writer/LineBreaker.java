package dev.steertune.codegen.internal.writer;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Breaks a long line of code at its loosest operator, or else inside its longest pair of brackets. */
final class LineBreaker {
    /** From the loosest to the tightest. A separator ends its line, and an operator starts the next. */
    private static final List<List<String>> BREAKS = List.of(
            List.of("; "),
            List.of(", "),
            List.of(" ? ", " : "),
            List.of(" if ", " else "),
            List.of(" || ", " or "),
            List.of(" && ", " and "),
            List.of(" + ", " - "));

    private final int indentWidth;
    private final String continuation;
    private final BiConsumer<Integer, String> output;

    LineBreaker(int indentWidth, String continuation, BiConsumer<Integer, String> output) {
        this.indentWidth = indentWidth;
        this.continuation = continuation;
        this.output = output;
    }

    void add(String code, int level) {
        add(code, level, false);
    }

    boolean fits(String code, int level) {
        return level * indentWidth + code.length() <= SourceText.WIDTH;
    }

    private void add(String code, int level, boolean inBrackets) {
        if (fits(code, level)
                || !(breakAtOperators(code, level, inBrackets) || breakInBrackets(code, level, inBrackets))) {
            output.accept(level, code);
        }
    }

    private boolean breakAtOperators(String code, int level, boolean inBrackets) {
        int[] depths = depths(code);
        for (List<String> symbols : BREAKS) {
            boolean separates = !symbols.get(0).startsWith(" ");
            int[] cuts = IntStream.range(1, code.length() - 2)
                    .filter(at -> depths[at] == 0 && symbols.stream().anyMatch(symbol -> code.startsWith(symbol, at)))
                    .map(at -> separates ? at + 1 : at)
                    .toArray();
            if (cuts.length > 0) {
                for (int i = 0; i <= cuts.length; i++) {
                    String piece = code.substring(i == 0 ? 0 : cuts[i - 1], i == cuts.length ? code.length() : cuts[i])
                            .strip();
                    add(
                            piece + (inBrackets || i == cuts.length ? "" : continuation),
                            i == 0 || separates ? level : level + 1,
                            inBrackets);
                }
                return true;
            }
        }
        return false;
    }

    private boolean breakInBrackets(String code, int level, boolean inBrackets) {
        int[] depths = depths(code);
        int open = 0;
        int close = 0;
        for (int from = 0, to = 1; to < code.length(); to++) {
            if (depths[to] == 0) {
                if (to - from > Math.max(1, close - open) && "([{".indexOf(code.charAt(from)) >= 0) {
                    open = from;
                    close = to;
                }
                from = to;
            }
        }
        if (close > 0) {
            add(code.substring(0, open + 1), level, inBrackets);
            add(code.substring(open + 1, close).strip(), level + 1, true);
            add(code.substring(close), level, inBrackets);
        }
        return close > 0;
    }

    /** How many brackets and quotes enclose each character. A bracket does not enclose itself. */
    private static int[] depths(String code) {
        int[] depths = new int[code.length()];
        int depth = 0;
        char quote = 0;
        boolean escaped = false;
        for (int at = 0; at < code.length(); at++) {
            char c = code.charAt(at);
            if (quote != 0) {
                depths[at] = depth + 1;
                quote = c == quote && !escaped ? 0 : quote;
                escaped = c == '\\' && !escaped;
            } else {
                depth = Math.max(0, depth - (")]}".indexOf(c) >= 0 ? 1 : 0));
                depths[at] = depth;
                depth += "([{".indexOf(c) >= 0 ? 1 : 0;
                quote = c == '"' || c == '\'' ? c : 0;
            }
        }
        return depths;
    }
}
