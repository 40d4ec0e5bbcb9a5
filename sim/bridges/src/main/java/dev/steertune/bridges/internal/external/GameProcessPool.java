package dev.steertune.bridges.internal.external;

import dev.steertune.simulator.spi.document.Node;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;

/** Keeps a process of the game alive for each thread that plays, and replaces one after any failure. */
final class GameProcessPool implements AutoCloseable {
    static final int MOST_PROCESSES = 1024;
    private static final double USUAL_TIMEOUT = 10;

    interface AnswerReader<T> {
        T read(String line) throws GameFailure;
    }

    private final List<String> command;
    private final Path folder;
    private final double timeout;
    private final Semaphore permits;
    private final Deque<GameProcess> idle = new ArrayDeque<>();
    private final Set<GameProcess> busy = new HashSet<>();
    private boolean closed;

    GameProcessPool(Node job) {
        this.command = words(job.get("command"));
        this.folder = job.folder().toAbsolutePath();
        this.timeout = job.get("timeout").or(USUAL_TIMEOUT, Node::positive);
        long processes = job.get("processes").or((long) Integer.MAX_VALUE, count -> count.whole(1, MOST_PROCESSES));
        this.permits = new Semaphore((int) processes);
    }

    private static List<String> words(Node command) {
        String remedy = "give the game's command as a list of words, as in [node, game.mjs]; no shell reads it";
        if (command.items().isEmpty() || command.isMap()) {
            throw command.invalid(remedy);
        }
        if (command.isList()) {
            return command.items().stream().map(Node::text).toList();
        }
        if (command.text().matches("(?s).*[\"'|&;<>$].*")) {
            throw command.invalid(remedy);
        }
        return List.of(command.text().split("\\s+", -1));
    }

    <T> T exchange(String request, AnswerReader<T> reader) throws GameFailure {
        permits.acquireUninterruptibly();
        try {
            GameProcess game = take();
            boolean healthy = false;
            try {
                T answer = reader.read(game.exchange(request, timeout));
                healthy = true;
                return answer;
            } finally {
                giveBack(game, healthy);
            }
        } finally {
            permits.release();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        busy.forEach(GameProcess::kill);
        idle.parallelStream().forEach(GameProcess::shutDown);
        idle.clear();
    }

    private synchronized GameProcess take() throws GameFailure {
        checkOpen();
        GameProcess game = idle.isEmpty() ? GameProcess.start(command, folder) : idle.pop();
        busy.add(game);
        return game;
    }

    private void giveBack(GameProcess game, boolean healthy) {
        if (!healthy) {
            game.kill();
        }
        synchronized (this) {
            busy.remove(game);
            // An episode that closing cut short is no failure of its candidate.
            checkOpen();
            if (healthy) {
                idle.push(game);
            }
        }
    }

    private void checkOpen() {
        if (closed) {
            throw new CancellationException("the run has ended");
        }
    }
}
