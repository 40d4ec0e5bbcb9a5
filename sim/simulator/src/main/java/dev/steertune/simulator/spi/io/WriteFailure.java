package dev.steertune.simulator.spi.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileStore;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A file could not be written. The message is for the user: the file, the cause and the remedy. */
public final class WriteFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    /** A disk refuses a write somewhat before it has nothing left. */
    private static final long NEARLY_FULL = 1 << 16;

    public WriteFailure(Path file, IOException cause) {
        super(file + ": cannot write it, as " + explain(file, cause), cause);
    }

    /** Inspects the disk, because the system's own message is localised and cannot be parsed. */
    private static String explain(Path file, IOException cause) {
        Path folder = Files.isDirectory(file)
                ? file.toAbsolutePath()
                : file.toAbsolutePath().resolveSibling("");
        while (!Files.exists(folder) && folder.getParent() != null) {
            folder = folder.getParent();
        }
        if (!Files.isDirectory(folder)) {
            return folder + " is a file; name a folder";
        }
        if (!Files.isWritable(folder) || cause instanceof AccessDeniedException) {
            return "you may not write in " + folder + "; check the permissions, or name another folder";
        }
        if (isFull(folder)) {
            return "the disk is full; free some space, or name a folder on another disk";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return "the system refuses (" + Objects.toString(reason, cause.toString())
                + "); check the path, its permissions and the free space";
    }

    private static boolean isFull(Path folder) {
        try {
            FileStore disk = Files.getFileStore(folder);
            return disk.getTotalSpace() > 0 && disk.getUsableSpace() < NEARLY_FULL;
        } catch (IOException e) {
            return false;
        }
    }
}
