package dev.steertune.optimizer.spi.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.steertune.optimizer.spi.stored.RunEvent.Payload;
import dev.steertune.simulator.spi.io.TextFiles;
import dev.steertune.simulator.spi.io.WriteFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Appends a run's events to {@code events.jsonl}, and then tells the listeners. */
public final class EventLog implements AutoCloseable {
    private final String run;
    private final List<RunListener> listeners;
    private final Path file;
    private final OutputStream out;
    private final Map<RunEvent.Type, Integer> recorded = new EnumMap<>(RunEvent.Type.class);
    private long sequence;

    /** After half a line, another event would damage the file. The next process cuts that half off. */
    private @Nullable WriteFailure torn;

    /** Goes on from the last whole line. The caller holds the folder's lock. */
    public EventLog(RunFolder folder, String run, List<RunListener> listeners) throws IOException {
        this.run = run;
        this.listeners = listeners;
        this.file = folder.eventsFile();
        byte[] whole = wholeLines(file);
        for (RunEvent event : parse(whole, file)) {
            sequence = event.sequence();
            recorded.merge(event.type(), 1, Integer::sum);
        }
        try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
            channel.truncate(whole.length);
        }
        this.out = Files.newOutputStream(file, StandardOpenOption.APPEND);
    }

    static List<RunEvent> read(Path file) throws IOException {
        return parse(wholeLines(file), file);
    }

    public boolean isEmpty() {
        return sequence == 0;
    }

    /** Appends an event of this process alone, such as its start. */
    public void append(Payload payload) {
        if (torn != null) {
            throw new WriteFailure(file, Objects.requireNonNull(torn.getCause()));
        }
        String now = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
        RunEvent event = new RunEvent(
                RunEvent.FORMAT, run, sequence + 1, now, RunEvent.Type.of(payload), StoredJson.toJson(payload));
        try {
            out.write((event.line() + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            torn = new WriteFailure(file, e);
            throw torn;
        }
        sequence++;
        listeners.forEach(listener -> listener.on(event));
    }

    /** Appends an event that a resumed run comes to again, unless an earlier process has. */
    public void appendOnce(Payload payload) {
        if (recorded.merge(RunEvent.Type.of(payload), -1, Integer::sum) < 0) {
            append(payload);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /** A last line with no end is still being written, or its writer was killed. */
    private static byte[] wholeLines(Path file) throws IOException {
        byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        int length = bytes.length;
        while (length > 0 && bytes[length - 1] != '\n') {
            length--;
        }
        return Arrays.copyOf(bytes, length);
    }

    private static List<RunEvent> parse(byte[] lines, Path file) {
        List<String> texts = TextFiles.decode(lines, file.toString()).lines().toList();
        return IntStream.range(0, texts.size())
                .filter(i -> !texts.get(i).isBlank())
                .mapToObj(i -> RunEvent.parse(texts.get(i), file + ":" + (i + 1)))
                .toList();
    }
}
