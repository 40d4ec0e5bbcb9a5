package dev.steertune.optimizer.internal.run;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.steertune.simulator.spi.io.FileWarnings;
import dev.steertune.simulator.spi.io.WriteFailure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;

/**
 * An append-only file of records, each with its length and checksum. Reading stops at the first damaged record, and
 * drops the rest of the file.
 */
final class CheckpointFile implements AutoCloseable {
    private static final int HEAD = 2 * Integer.BYTES;
    /** A killed process loses nothing that it wrote; a power cut loses at most this much. */
    private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Path file;
    private final FileChannel channel;
    private long syncedAt = System.nanoTime();

    CheckpointFile(Path file) throws IOException {
        this.file = file;
        this.channel = FileChannel.open(file, CREATE, READ, WRITE);
    }

    /** The next record; once there is none, the file ends here and is ready for {@link #append}. */
    Optional<ByteBuffer> next() throws IOException {
        long start = channel.position();
        long left = channel.size() - start - HEAD;
        if (left > 0) {
            ByteBuffer head = read(HEAD);
            int length = head.getInt();
            if (length > 0 && length <= left) {
                ByteBuffer body = read(length);
                if (checksum(body) == head.getInt()) {
                    return Optional.of(body);
                }
            }
            FileWarnings.warn(
                    file,
                    file + ":",
                    "it is cut short or damaged from byte " + start
                            + " on, so the episodes after that are played again");
        }
        channel.truncate(start).position(start);
        return Optional.empty();
    }

    void append(ByteBuffer body) {
        ByteBuffer[] parts = {
            ByteBuffer.allocate(HEAD)
                    .putInt(body.remaining())
                    .putInt(checksum(body))
                    .flip(),
            body
        };
        try {
            while (body.hasRemaining()) {
                channel.write(parts);
            }
            if (System.nanoTime() - syncedAt > SYNC_NANOS) {
                channel.force(false);
                syncedAt = System.nanoTime();
            }
        } catch (IOException e) {
            throw new WriteFailure(file, e);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new IOException("the checkpoint shrank while it was read");
            }
        }
        return bytes.flip();
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes.duplicate());
        return (int) crc.getValue();
    }
}
