package dev.steertune.simulator.spi.document;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Matches what people type to the names that we know. */
public final class NameMatcher {
    private NameMatcher() {}

    /** A name without what people vary: letter case, spaces, hyphens and underscores. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '-' && c != '_' && !isBlank(c)) {
                // By way of the capital, so that the Turkish dotless i is an i too.
                folded.append(Character.toLowerCase(Character.toUpperCase(c)));
            }
        }
        return folded.toString();
    }

    /** Strips spaces, including the no-break and zero-width ones of web pages and word processors. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\uFEFF';
    }

    public static Optional<String> match(String typed, Collection<String> known) {
        if (known.contains(typed)) {
            return Optional.of(typed);
        }
        String folded = fold(typed);
        return known.stream().filter(name -> fold(name).equals(folded)).findFirst();
    }

    /** Shortens a text to one line for a message. It keeps the end, which for a path is the file's name. */
    public static String abridged(String text) {
        return (text.length() > 80 ? text.substring(0, 47) + "..." + text.substring(text.length() - 30) : text)
                .replaceAll("\\p{Cc}", " ");
    }

    /** The remedy for an unknown name: the nearest known one, or else all of them. */
    public static String remedy(String typed, Collection<String> known) {
        String folded = fold(abridged(typed));
        return known.stream()
                .min(Comparator.comparingInt(name -> edits(folded, fold(name))))
                .filter(name -> edits(folded, fold(name)) <= Math.max(2, name.length() / 3))
                .map(name -> "did you mean '" + name + "'?")
                .orElse(known.isEmpty() ? "remove it" : "use one of: " + String.join(", ", known));
    }

    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}
