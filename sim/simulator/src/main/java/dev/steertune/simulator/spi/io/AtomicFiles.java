package dev.steertune.simulator.spi.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes files so that a reader, a crash or a full disk finds the old content or the new, and never a part. Each is written to a temporary file in the same folder, and none is renamed until all are written.
 *
 * <pre>{@code
 * try (AtomicFiles files = new AtomicFiles()) {
 *     files.add(job, text).add(picture, svg).commit();
 * }
 * }</pre>
 */
public final class AtomicFiles implements AutoCloseable {
    public interface ContentWriter {
        void write(Path temporary) throws IOException;
    }

    private final Map<Path, Path> temporaries = new LinkedHashMap<>();

    /** The temporary files and the folders created for them, newest first. */
    private final Deque<Path> made = new ArrayDeque<>();

    public static void write(Path file, String text) {
        try (AtomicFiles files = new AtomicFiles()) {
            files.addLasting(file, text).commit();
        }
    }

    /** Waits for the disk, so that the file also survives a power cut. */
    public AtomicFiles addLasting(Path file, String text) {
        return add(file, temporary -> {
            Files.write(temporary, text.getBytes(UTF_8));
            try (FileChannel channel = FileChannel.open(temporary, WRITE)) {
                channel.force(false);
            }
        });
    }

    public AtomicFiles add(Path file, String text) {
        return add(file, text.getBytes(UTF_8));
    }

    public AtomicFiles add(Path file, byte[] content) {
        return add(file, temporary -> Files.write(temporary, content));
    }

    public AtomicFiles add(Path file, ContentWriter writer) {
        Path temporary = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            makeFolder(file.toAbsolutePath().getParent());
            temporaries.put(file, temporary);
            made.push(temporary);
            writer.write(temporary);
            return this;
        } catch (IOException e) {
            throw new WriteFailure(file, e);
        }
    }

    /** Renames the files to their final names, in the order in which they were added. */
    public void commit() {
        temporaries.forEach((file, temporary) -> {
            try {
                Files.move(temporary, file, ATOMIC_MOVE);
            } catch (IOException e) {
                throw new WriteFailure(file, e);
            }
        });
        made.clear();
    }

    /** Removes what was not committed. */
    @Override
    public void close() {
        for (Path path : made) {
            try {
                Files.deleteIfExists(path);
            } catch (IOException e) {
                // A folder that another process has filled meanwhile stays.
            }
        }
    }

    private void makeFolder(@Nullable Path folder) throws IOException {
        if (folder != null && !Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            makeFolder(folder.getParent());
            made.push(Files.createDirectories(folder));
        }
    }
}
