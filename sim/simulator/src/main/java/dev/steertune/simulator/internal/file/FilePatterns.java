package dev.steertune.simulator.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that a path with {@code *}, {@code ?} or {@code **} names, in the same order on every system. */
public final class FilePatterns {
    private FilePatterns() {}

    public static List<Path> expand(Node pattern) {
        String text = pattern.text().replace('\\', '/');
        // Only what the user typed is a pattern: the document's own folder may hold any character.
        int wildcard = text.replace('?', '*').indexOf('*');
        int fixed = wildcard < 0 ? text.length() : text.lastIndexOf('/', wildcard) + 1;
        List<Path> found = new ArrayList<>();
        try {
            Path base = pattern.folder().resolve(text.substring(0, fixed)).normalize();
            if (wildcard < 0 && Files.isDirectory(base)) {
                throw pattern.invalid("that is a folder, so name its files, as in '" + text + "/*.json'");
            }
            collect(
                    base,
                    wildcard < 0 ? List.of() : List.of(text.substring(fixed).split("/+", -1)),
                    found);
            if (found.isEmpty()) {
                throw pattern.invalid("it matches no file (looked for '" + base.resolve(text.substring(fixed))
                        + "'); paths are relative to the file that names them");
            }
        } catch (IOException | InvalidPathException e) {
            throw pattern.invalid("cannot look there (" + e.getMessage() + "); check the path and its permissions");
        }
        return found.stream()
                .distinct()
                .sorted(Comparator.comparing(path -> path.toString().replace('\\', '/')))
                .toList();
    }

    private static void collect(Path at, List<String> parts, List<Path> found) throws IOException {
        if (parts.isEmpty()) {
            if (Files.isRegularFile(at)) {
                found.add(at);
            }
            return;
        }
        List<String> rest = parts.subList(1, parts.size());
        boolean anyDepth = parts.get(0).equals("**");
        if (anyDepth) {
            collect(at, rest.isEmpty() ? List.of("*") : rest, found);
        }
        Pattern name = regex(parts.get(0));
        for (Path child : visibleChildren(at)) {
            if (anyDepth && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                collect(child, parts, found);
            } else if (!anyDepth && name.matcher(child.getFileName().toString()).matches()) {
                collect(child, rest, found);
            }
        }
    }

    private static List<Path> visibleChildren(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !child.getFileName().toString().startsWith("."))
                    .toList();
        }
    }

    private static Pattern regex(String part) {
        String quoted = Pattern.quote(part).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q");
        return Pattern.compile(quoted, Pattern.CASE_INSENSITIVE);
    }
}
