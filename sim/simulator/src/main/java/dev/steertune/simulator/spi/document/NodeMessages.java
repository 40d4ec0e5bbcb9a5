package dev.steertune.simulator.spi.document;

/** Formats the parts of a message about a value: "job.yaml:12: budget.episodes" and "-5". */
final class NodeMessages {
    private NodeMessages() {}

    static String subject(Node node) {
        return place(node) + ": " + (node.parent == null ? "the file" : name(node));
    }

    static String value(Node node) {
        return switch (node.kind) {
            case MISSING -> "missing";
            case MAP -> "a map";
            case LIST -> "a list of " + node.children.size();
            case PLAIN, AFTER_COMMA, QUOTED ->
                NumberParser.isNumber(node.text)
                        ? NameMatcher.abridged(node.text)
                        : "'" + NameMatcher.abridged(node.text) + "'";
        };
    }

    private static String place(Node node) {
        if (node.line == Node.UNWRITTEN && node.parent != null) {
            return place(node.parent);
        }
        return node.line > 0 ? node.label() + ":" + node.line : node.label();
    }

    private static String name(Node node) {
        Node parent = node.parent;
        if (parent == null) {
            return "";
        }
        if (parent.isList()) {
            return name(parent) + "[" + parent.children.indexOf(node) + "]";
        }
        return (parent.parent == null ? "" : name(parent) + ".") + NameMatcher.abridged(node.key());
    }
}
