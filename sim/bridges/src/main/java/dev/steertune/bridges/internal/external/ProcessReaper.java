package dev.steertune.bridges.internal.external;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A child process that cannot outlive this one, even when this one is killed outright and runs no more code.
 *
 * <p>A shell waits on a pipe from us, and kills the child when the pipe closes for whatever reason. Where there is
 * {@code setsid} the child leads a process group, so that what it has started dies too and Ctrl-C reaches only us.
 * With no shell, as on Windows, a shutdown hook does what it can.
 */
final class ProcessReaper {
    private static final Optional<String> SHELL = installed("/bin/sh");
    private static final Optional<String> SETSID = installed("/usr/bin/setsid", "/bin/setsid");
    private static final String WATCH =
            "trap '' HUP INT TERM; read -r _; kill -s KILL -- \"-$1\" || kill -s KILL \"$1\"";

    final Process process;

    private final Optional<Process> watcher;

    private ProcessReaper(Process process, Optional<Process> watcher) {
        this.process = process;
        this.watcher = watcher;
    }

    static ProcessReaper start(List<String> command, Path folder) throws IOException {
        Process process = ownGroup(command).directory(folder.toFile()).start();
        try {
            ProcessReaper reaper = new ProcessReaper(process, watch(process));
            // At once, before the system can give the child's number to another process.
            var unused = process.onExit().thenRun(reaper::release);
            return reaper;
        } catch (IOException e) {
            process.destroyForcibly();
            throw e;
        }
    }

    void kill() {
        killTree(process);
        release();
        try {
            process.waitFor(2, TimeUnit.SECONDS);
            watcher.orElse(process).waitFor(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Optional<Process> watch(Process child) throws IOException {
        if (SHELL.isEmpty()) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> killTree(child)));
            return Optional.empty();
        }
        return Optional.of(ownGroup(List.of(SHELL.get(), "-c", WATCH, "steertune-leash", Long.toString(child.pid())))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start());
    }

    private void release() {
        try {
            if (watcher.isPresent()) {
                watcher.get().getOutputStream().close();
            }
        } catch (IOException e) {
            // The watcher has gone already.
        }
    }

    /** Through handles: a {@code Process} would also close its stdin, and so wait for a blocked writer. */
    private static void killTree(Process child) {
        if (child.isAlive()) {
            Stream.concat(Stream.of(child.toHandle()), child.descendants())
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static ProcessBuilder ownGroup(List<String> command) {
        List<String> words = new ArrayList<>(command);
        SETSID.ifPresent(setsid -> words.addAll(0, List.of(setsid, "--")));
        return new ProcessBuilder(words);
    }

    private static Optional<String> installed(String... paths) {
        return Stream.of(paths)
                .filter(path -> Files.isExecutable(Path.of(path)))
                .findFirst();
    }
}
