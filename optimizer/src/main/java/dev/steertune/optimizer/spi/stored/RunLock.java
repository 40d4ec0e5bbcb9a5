package dev.steertune.optimizer.spi.stored;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.WriteFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Keeps two processes from writing one run. The system releases the lock when its process ends. */
public final class RunLock implements AutoCloseable {
    /** Closing any channel on a file drops this process's lock on it, so we never open one that we hold. */
    private static final Set<Path> HELD = new HashSet<>();

    /** Someone who only asks whether the run is alive holds the lock for an instant. */
    private static final int ATTEMPTS = 10;

    private final Path file;
    private final FileChannel channel;

    private RunLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    public static RunLock acquire(RunFolder folder) throws IOException {
        Path file = fileOf(folder);
        synchronized (HELD) {
            for (int i = 0; i < ATTEMPTS && !HELD.contains(file); i++) {
                FileChannel channel = open(file, folder);
                if (channel.tryLock() != null) {
                    HELD.add(file);
                    return new RunLock(file, channel);
                }
                channel.close();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
            }
        }
        throw new InputException(folder.path() + ": this run is still in progress; wait for it, or stop it first");
    }

    static boolean isHeld(RunFolder folder) {
        synchronized (HELD) {
            try {
                Path file = fileOf(folder);
                if (HELD.contains(file)) {
                    return true;
                }
                try (FileChannel channel = FileChannel.open(file, READ)) {
                    return channel.tryLock(0, Long.MAX_VALUE, true) == null;
                }
            } catch (NoSuchFileException e) {
                return false;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (HELD) {
            HELD.remove(file);
            channel.close();
        }
    }

    private static Path fileOf(RunFolder folder) throws IOException {
        return folder.path().toRealPath().resolve(".lock");
    }

    private static FileChannel open(Path file, RunFolder folder) {
        try {
            return FileChannel.open(file, CREATE, WRITE);
        } catch (IOException e) {
            throw new WriteFailure(folder.path(), e);
        }
    }
}
