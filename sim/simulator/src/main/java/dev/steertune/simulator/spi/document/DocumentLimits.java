package dev.steertune.simulator.spi.document;

import dev.steertune.simulator.spi.io.TextFiles;

/** Counts a document's values and characters as it is read, with aliases expanded, and fails at the limits. */
final class DocumentLimits {
    private static final int MAX_DEPTH = 40;

    private final DocumentSource source;
    private final int mostValues;
    private final String remedy;
    private int values;
    private long characters;

    DocumentLimits(DocumentSource source, int mostValues, String remedy) {
        this.source = source;
        this.mostValues = mostValues;
        this.remedy = remedy;
    }

    void count(Node node, int depth) {
        characters += node.key().length() + node.text.length();
        if (depth > MAX_DEPTH) {
            throw source.error(node.line, "values nest more than " + MAX_DEPTH + " deep; look for a missing bracket");
        }
        if (++values > mostValues) {
            throw source.error(node.line, "the file holds more than " + mostValues + " values; " + remedy);
        }
        if (characters > TextFiles.MAX_BYTES) {
            throw source.error(
                    node.line, "aliases expand the file to over " + (TextFiles.MAX_BYTES >> 20) + " MB; use fewer");
        }
    }
}
