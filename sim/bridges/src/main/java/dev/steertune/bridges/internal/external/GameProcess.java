package dev.steertune.bridges.internal.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.steertune.simulator.spi.document.Json;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;

/** One running copy of the game: a line in, a line out. */
final class GameProcess {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int LOG_KEPT = 1500;
    private static final long GRACE_MILLIS = 1000;
    private static final String RUN_IT = "Run it by hand from the job's folder: it must answer each line on stdin";

    private final ProcessReaper reaper;
    private final Process process;
    /** Writing can block just as reading can, so both happen on a thread that may be left behind. */
    private final ExecutorService pipes = Executors.newSingleThreadExecutor(GameProcess::daemon);

    private final Thread logger = daemon(this::keepLog);

    private volatile String log = "";

    private GameProcess(ProcessReaper reaper) {
        this.reaper = reaper;
        this.process = reaper.process;
    }

    static GameProcess start(List<String> command, Path folder) throws GameFailure {
        try {
            GameProcess game = new GameProcess(ProcessReaper.start(command, folder));
            game.logger.start();
            return game;
        } catch (IOException e) {
            throw new GameFailure("could not start (" + e.getMessage() + ")", RUN_IT);
        }
    }

    String exchange(String request, double seconds) throws GameFailure {
        try {
            try {
                return pipes.submit(() -> writeAndRead(request)).get((long) Math.ceil(seconds * 1000), MILLISECONDS);
            } catch (ExecutionException | RejectedExecutionException e) {
                boolean ended = process.waitFor(GRACE_MILLIS, MILLISECONDS);
                logger.join(GRACE_MILLIS);
                String what = ended ? "ended with exit code " + process.exitValue() : "closed its stdin or stdout";
                throw new GameFailure(what, RUN_IT, false, stderrTail());
            }
        } catch (TimeoutException e) {
            throw new GameFailure(
                    "gave no answer in " + Json.digits(seconds) + " s",
                    "End each answer with a line break and flush stdout, or raise the job's timeout",
                    true,
                    stderrTail());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        }
    }

    /** Closes stdin, on which a game should end by itself, and gives it a moment to. */
    void shutDown() {
        try {
            pipes.submit(() -> {
                        process.getOutputStream().close();
                        return process.waitFor();
                    })
                    .get(GRACE_MILLIS, MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            // It is killed either way.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        kill();
    }

    void kill() {
        reaper.kill();
        pipes.shutdownNow();
    }

    private String writeAndRead(String request) throws IOException {
        process.getOutputStream().write((request + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
        String line;
        do {
            line = readLine(process.getInputStream());
        } while (line.isEmpty());
        return line;
    }

    /** Without a byte-order mark, which .NET may put before its first line. */
    private static String readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n' && line.size() < LONGEST_LINE; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.write(next);
        }
        return line.toString(UTF_8).replace("\uFEFF", "").strip();
    }

    /** A game whose stderr nobody read would soon block on it. */
    private void keepLog() {
        try (Reader stderr = process.errorReader(UTF_8)) {
            char[] buffer = new char[8192];
            for (int count = stderr.read(buffer); count >= 0; count = stderr.read(buffer)) {
                String longer = log + new String(buffer, 0, count);
                log = longer.substring(Math.max(0, longer.length() - LOG_KEPT));
            }
        } catch (IOException e) {
            // The game is gone, and its log is as complete as it will be.
        }
    }

    private String stderrTail() {
        return log.replaceAll("[\\p{Cc}&&[^\\n]]", " ").strip();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "steertune-game");
        thread.setDaemon(true);
        return thread;
    }
}
