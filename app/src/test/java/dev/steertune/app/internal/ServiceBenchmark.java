package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.app.internal.Served.Answer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the listing while 50 jobs arrive at once and 100 clients follow them. Its name keeps it out of the tests. */
class ServiceBenchmark {
    private static final int JOBS = 50;
    private static final int FOLLOWERS = 100;
    private static final int MILLIS_BETWEEN_LISTINGS = 20;
    private static final String JOB =
            "scenarios: {train: [{generate: obstacle-field, count: 20}]}\nbudget: {episodes: 1000}";

    private record Submission(Answer answer, double millis) {}

    @Test
    void listingUnderLoad(@TempDir Path folder) throws Exception {
        ExecutorService clients = Executors.newCachedThreadPool();
        try (Served service = Served.by(Child.start(
                folder,
                Child.tool("java"),
                "--add-modules=jdk.incubator.vector",
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--port",
                0))) {
            long idleUntil = System.nanoTime() + 3_000_000_000L;
            List<Double> idle = listings(service, clients, () -> System.nanoTime() > idleUntil);
            AtomicBoolean done = new AtomicBoolean();
            Future<List<Double>> loaded = clients.submit(() -> listings(service, clients, done::get));

            List<String> runs = new ArrayList<>();
            List<Double> refusals = new ArrayList<>();
            for (Future<Submission> sent :
                    clients.invokeAll(Collections.<Callable<Submission>>nCopies(JOBS, () -> submit(service)))) {
                Answer answer = sent.get().answer();
                if (answer.status() == 202) {
                    runs.add("/api/runs/" + answer.json().path("id").asText());
                } else {
                    assertThat(answer.status()).isEqualTo(429);
                    assertThat(answer.error()).contains("the queue is full");
                    refusals.add(sent.get().millis());
                }
            }
            List<Future<Answer>> followers = new ArrayList<>();
            for (int i = 0; i < FOLLOWERS; i++) {
                String run = runs.get(runs.size() - 1 - i % runs.size());
                followers.add(clients.submit(() -> service.get(run + "/events")));
            }
            for (Future<Answer> follower : followers) {
                assertThat(follower.get().text()).contains("event: finished", "\"status\":\"finished\"");
            }
            done.set(true);

            System.out.printf(
                    Locale.ROOT,
                    "%d jobs finished, and %d were refused; all %d followers saw the end%n",
                    runs.size(),
                    refusals.size(),
                    FOLLOWERS);
            print("refusal", refusals);
            print("listing, idle", idle);
            print("listing, loaded", loaded.get());
        } finally {
            clients.shutdownNow();
        }
    }

    private static Submission submit(Served service) throws Exception {
        long began = System.nanoTime();
        return new Submission(service.post("/api/runs", JOB), (System.nanoTime() - began) / 1e6);
    }

    /** Each goes out when it is due, answered or not, so that a stall counts against every listing that it held up. */
    private static List<Double> listings(Served service, ExecutorService clients, BooleanSupplier done)
            throws Exception {
        URL list = URI.create(service.url() + "/api/runs").toURL();
        fetch(list);
        List<Future<Double>> asked = new ArrayList<>();
        for (long next = System.nanoTime(); !done.getAsBoolean(); next += MILLIS_BETWEEN_LISTINGS * 1_000_000L) {
            long due = next;
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            asked.add(clients.submit(() -> {
                fetch(list);
                return (System.nanoTime() - due) / 1e6;
            }));
        }
        List<Double> millis = new ArrayList<>();
        for (Future<Double> answer : asked) {
            millis.add(answer.get());
        }
        return millis;
    }

    /** Not through the others' client, whose one thread would make it wait for their traffic. */
    private static void fetch(URL list) throws IOException {
        try (InputStream answer = list.openStream()) {
            assertThat(answer.readAllBytes()).isNotEmpty();
        }
    }

    private static void print(String what, List<Double> millis) {
        List<Double> sorted = millis.stream().sorted().toList();
        int count = sorted.size();
        if (count > 0) {
            System.out.printf(
                    Locale.ROOT,
                    "%-16s %5d times, median %6.1f ms, 99th percentile %6.1f ms, most %6.1f ms%n",
                    what,
                    count,
                    sorted.get(count / 2),
                    sorted.get((int) Math.ceil(0.99 * count) - 1),
                    sorted.get(count - 1));
        }
    }
}
