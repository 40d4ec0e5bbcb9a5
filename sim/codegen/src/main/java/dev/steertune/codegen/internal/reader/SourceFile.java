package dev.steertune.codegen.internal.reader;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/** One compiled Java file: the types, symbols and comments of its trees. */
final class SourceFile {
    private static final Pattern TRAILING_COMMENT = Pattern.compile(" *// *(.*)");

    private final CompilationUnitTree unit;
    private final Trees trees;
    private final String text;

    SourceFile(CompilationUnitTree unit, Trees trees) throws IOException {
        this.unit = unit;
        this.trees = trees;
        text = unit.getSourceFile().getCharContent(true).toString();
    }

    TypeMirror typeOf(Tree tree) {
        return trees.getTypeMirror(path(tree));
    }

    Element elementOf(Tree tree) {
        return trees.getElement(path(tree));
    }

    /** The Javadoc of a declaration, or else the line comment above it, as plain text. */
    String docOf(Tree declaration) {
        String javadoc = trees.getDocComment(path(declaration));
        return javadoc == null ? String.join(" ", linesAbove(declaration)).strip() : plain(javadoc);
    }

    /** The lines of comment above a statement and after it. An empty one stands for a blank line. */
    List<String> commentsOf(Tree statement) {
        List<String> lines = linesAbove(statement);
        int end = (int) trees.getSourcePositions().getEndPosition(unit, statement);
        Matcher trailing = TRAILING_COMMENT.matcher(text).region(Math.max(0, end), text.length());
        if (trailing.lookingAt()) {
            lines.add(trailing.group(1));
        }
        return lines;
    }

    UnsupportedJavaException unsupported(Tree tree, String message) {
        long line = unit.getLineMap().getLineNumber(Math.max(0, start(tree)));
        return new UnsupportedJavaException(unit.getSourceFile().getName() + ":" + line + ": " + message);
    }

    UnsupportedJavaException unsupported(Tree tree) {
        String kind = tree.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return unsupported(
                tree,
                "this " + kind
                        + " cannot be translated; write it in the runtime's subset of Java, or mark its method @JavaOnly");
    }

    private List<String> linesAbove(Tree tree) {
        List<String> lines = new ArrayList<>();
        int end = text.lastIndexOf('\n', start(tree));
        boolean startsLine = end > 0 && text.substring(end, start(tree)).isBlank();
        while (startsLine && end > 0) {
            int begin = text.lastIndexOf('\n', end - 1);
            String line = text.substring(begin + 1, end).strip();
            if (!line.isEmpty() && !line.startsWith("//")) {
                break;
            }
            lines.add(0, line.replaceFirst("^// *", ""));
            end = begin;
        }
        return lines;
    }

    private int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    /** javac reads only a path's last tree for what is asked here. */
    private TreePath path(Tree tree) {
        return new TreePath(new TreePath(unit), tree);
    }

    /** Leaves out the examples, which are in Java. */
    private static String plain(String javadoc) {
        return javadoc.replaceAll("(?s):?\\s*<pre>.*?</pre>", ".")
                .replace("..", ".")
                .replaceAll("\\{@link(?:plain)?\\s+[^\\s}]+\\s+([^}]+)}", "$1")
                .replaceAll("\\{@link(?:plain)?\\s+#?([^}]+)}", "`$1`")
                .replaceAll("(`\\w+)#", "$1.")
                .replaceAll("\\{@code\\s+([^}]+)}", "`$1`")
                .replaceAll("@hidden|<p>", "")
                .replaceAll("\\s+", " ")
                .replaceAll(" ?@param (\\w+)", "\n`$1`:")
                .replaceAll(" ?@throws \\w+ ([^\n]*[^.\n])\\.?", "\nFails $1.")
                .replaceAll(" ?@return", "\nReturns")
                .strip();
    }
}
