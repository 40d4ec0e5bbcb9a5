package dev.steertune.simulator.spi.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a path with {@code *}, {@code ?} or {@code **} names, in the same order on every system. */
public final class FilePatterns {
    private static final int LONGEST = 4096;
    private static final int DEEPEST = 100;

    static final String ESCAPES = "a backslash in double quotes starts an escape; use forward slashes";

    private FilePatterns() {}

    /** The one file that a value names. */
    static Path path(Node name) {
        try {
            return resolve(name.folder(), written(name));
        } catch (InvalidPathException e) {
            throw name.invalid("give a path that this system allows (" + e.getReason() + ")");
        }
    }

    /** The file that a level's file names, if it is there. */
    public static Optional<Path> find(Path folder, String written) {
        try {
            return Optional.of(resolve(folder, written)).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /**
     * Resolves a path with either kind of slash. If no such file exists, accepts another letter case or another
     * Unicode form of its accents, as macOS writes them.
     */
    private static Path resolve(Path folder, String written) {
        return existing(folder.resolve(written.replace('\\', '/')).normalize());
    }

    private static Path existing(Path path) {
        Path name = path.getFileName();
        if (name == null || path.getNameCount() > DEEPEST || Files.exists(path)) {
            return path;
        }
        Path folder = path.getParent() == null ? path.resolveSibling("") : existing(path.getParent());
        try {
            List<Path> alike = visibleChildren(folder).stream()
                    .filter(child -> composed(child.getFileName()).equalsIgnoreCase(composed(name)))
                    .toList();
            return alike.size() == 1 ? alike.get(0) : folder.resolve(name);
        } catch (IOException e) {
            return path;
        }
    }

    private static String composed(Object name) {
        return Normalizer.normalize(name.toString(), Normalizer.Form.NFC);
    }

    private static String written(Node name) {
        if (name.text().chars().anyMatch(Character::isISOControl)) {
            throw name.invalid(ESCAPES);
        }
        if (name.text().length() > LONGEST) {
            throw name.invalid("give a path of at most " + LONGEST + " characters");
        }
        return name.text().replace('\\', '/');
    }

    public static List<Path> expand(Node pattern) {
        String text = written(pattern);
        // Only what the user typed is a pattern: the document's own folder may hold any character.
        int wildcard = text.replace('?', '*').indexOf('*');
        int fixed = wildcard < 0 ? text.length() : text.lastIndexOf('/', wildcard) + 1;
        if (text.split("\\*\\*", -1).length > 3) {
            throw pattern.invalid("use ** at most twice");
        }
        List<Path> found = new ArrayList<>();
        try {
            Path base = resolve(pattern.folder(), text.substring(0, fixed));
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
            throw pattern.invalid(
                    "cannot list the files there (" + e.getMessage() + "); check the path and its permissions");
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
        for (Path child : visibleChildren(at)) {
            if (anyDepth && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                collect(child, parts, found);
            } else if (!anyDepth && matches(parts.get(0), child)) {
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

    /** Backtracks only to the last star. A regular expression would be slow with many stars. */
    private static boolean matches(String pattern, Path file) {
        String wanted = composed(pattern);
        String name = composed(file.getFileName());
        int at = 0;
        int star = -1;
        int resume = 0;
        for (int i = 0; i < name.length(); ) {
            if (wanted.startsWith("*", at)) {
                star = ++at;
                resume = i;
            } else if (wanted.startsWith("?", at) || wanted.regionMatches(true, at, name, i, 1)) {
                at++;
                i++;
            } else if (star >= 0) {
                at = star;
                i = ++resume;
            } else {
                return false;
            }
        }
        return wanted.substring(at).chars().allMatch(c -> c == '*');
    }
}
