package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.cluster.ClusterEvaluator;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.results.spi.EventPublisher;
import dev.steertune.simulator.spi.engine.Outcome;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The figures in docs/store.md and docs/cluster.md, on the quick start, through the launcher. Its name keeps it out of
 * the test suite; those pages give the commands.
 */
class ScaleBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 6);
    private static final int EVENTS = 150_000;

    @TempDir
    Path scratch;

    private Path job = Cli.ROOT.resolve("configs/jobs/quickstart.yaml");
    private final List<Child> children = new ArrayList<>();

    @AfterEach
    void stop() {
        children.forEach(Child::close);
    }

    /** A new collector's rate from its first line to its exit, on copies of a real run's events. */
    @Test
    void collecting() throws Exception {
        RealBroker kafka = RealBroker.shared();
        tune("real", "--store=none");
        List<RunEvent> events = new RunFolder(scratch.resolve("real")).events();
        List<String> lines = events.stream().map(RunEvent::line).toList();
        int runs = EVENTS / events.size();
        try (EventPublisher stream = new EventPublisher(kafka.under("steertune"))) {
            for (int i = 0; i < runs; i++) {
                String id = "copy-" + i;
                stream.write(lines.stream()
                        .map(line -> RunEvent.parse(line.replace(events.get(0).run(), id), id))
                        .toList());
            }
        }
        print(
                "%d runs of %d events, %d bytes each",
                runs, events.size(), String.join("", lines).length() / events.size());
        Map<String, String> stores =
                new LinkedHashMap<>(Map.of("SQLite", scratch.resolve("runs.db").toString()));
        Stores.postgres().ifPresent(url -> stores.put("PostgreSQL", url));
        stores.forEach((kind, store) -> {
            Child collector = launch("collect", "--once", "--kafka", kafka.address(), "--store", store)
                    .says("Collecting");
            double seconds = time(collector::succeeds);
            assertThat(Stores.finished(store)).isEqualTo(runs);
            print("%s: %,.0f events a second", kind, runs * events.size() / seconds);
        });
    }

    /** Whole commands, in an order that rotates. */
    @Test
    void storing() {
        tune("first", "--episodes=100");
        Map<String, List<Double>> seconds = new LinkedHashMap<>();
        List<String> kinds = new ArrayList<>(List.of("none", "existing", "new"));
        for (int round = 0; round < ROUNDS; round++) {
            for (String kind : kinds) {
                String store =
                        Map.of("none", "none", "existing", "runs/steertune.db").getOrDefault(kind, round + ".db");
                seconds.computeIfAbsent(kind, key -> new ArrayList<>()).add(tune(kind + round, "--store=" + store));
            }
            Collections.rotate(kinds, 1);
        }
        seconds.forEach((kind, all) -> print(
                "store %s: median %.2f s (%.2f to %.2f), %+.1f%%",
                kind,
                median(all),
                Collections.min(all),
                Collections.max(all),
                100 * (median(all) / median(seconds.get("none")) - 1)));
    }

    /** Whole commands, on cheap episodes and on dear ones. The workers have served one run before, as workers mostly have. */
    @ParameterizedTest
    @CsvSource({"quickstart, 1500000", "doorway, 5000"})
    void efficiency(String name, int episodes) {
        job = job.resolveSibling(name + ".yaml");
        double local = tune("local", "--episodes=" + episodes, "--threads=2");
        RealBroker kafka = RealBroker.shared();
        List<Child> workers = workers(kafka);
        tune("first", "--episodes=" + episodes / 10, "--cluster", "--kafka", kafka.address());
        List<Child> servers = List.of(workers.get(0), workers.get(1), kafka.server());
        List<Double> before = servers.stream().map(ScaleBenchmark::cpu).toList();
        double cluster = tune("cluster", "--episodes=" + episodes, "--cluster", "--kafka", kafka.address());

        assertThat(scratch.resolve("cluster/params.json")).hasSameBinaryContentAs(scratch.resolve("local/params.json"));
        print(
                "%s: two threads %.1f s, two workers %.1f s: efficiency %.0f%%",
                name, local, cluster, 100 * local / cluster);
        print(
                "CPU: workers %.1f s and %.1f s, broker %.1f s",
                cpu(servers.get(0)) - before.get(0),
                cpu(servers.get(1)) - before.get(1),
                cpu(servers.get(2)) - before.get(2));
    }

    /** What a run spends that more workers cannot shorten, and how long it stands still when one is killed. */
    @Test
    void anatomy() {
        RealBroker kafka = RealBroker.shared();
        List<Child> workers = workers(kafka);
        List<Double> batches = new ArrayList<>();
        List<List<EpisodeRequest>> last = new ArrayList<>();
        Evaluator.Factory cluster =
                context -> new ClusterEvaluator(context, kafka.under("steertune"), 1, "", note -> {});
        double whole = run("timed", cluster, evaluator -> episodes -> {
            List<Outcome> outcomes = new ArrayList<>();
            batches.add(time(() -> outcomes.addAll(evaluator.play(episodes))));
            last.add(episodes);
            return outcomes;
        });
        int episodes = last.stream().mapToInt(List::size).sum();
        double between = whole - batches.stream().mapToDouble(each -> each).sum();
        print(
                "%,d episodes in %d batches: %.1f s, of which %.1f s between batches",
                episodes, batches.size(), whole, between);

        run("killed", cluster, evaluator -> {
            List<EpisodeRequest> one = last.get(0).subList(0, 1);
            List<Double> trips = Stream.generate(() -> time(() -> evaluator.play(one)))
                    .limit(200)
                    .toList();
            print("a batch of one episode: median %.1f ms", 1000 * median(trips));
            workers.get(0).close();
            print("the first batch after kill -9: %.1f s", time(() -> evaluator.play(last.get(0))));
            return evaluator;
        });
        assertThat(scratch.resolve("killed/params.json")).hasSameBinaryContentAs(scratch.resolve("timed/params.json"));
    }

    private double run(String name, Evaluator.Factory cluster, Function<Evaluator, Evaluator> watch) {
        List<Evaluator> opened = new ArrayList<>();
        Evaluator.Factory watched = context -> {
            opened.add(cluster.open(context));
            return watch.apply(opened.get(0));
        };
        try (Run run = Run.create(Job.read(job), id -> scratch.resolve(name))) {
            return time(() -> run.execute(new RunOptions(watched, List.of(), new Cancellation())));
        } finally {
            opened.forEach(Evaluator::close);
        }
    }

    private List<Child> workers(RealBroker kafka) {
        List<Child> workers = Stream.generate(() -> launch("worker", "--threads=1", "--kafka", kafka.address()))
                .limit(2)
                .toList();
        workers.forEach(worker -> worker.says("is ready"));
        return workers;
    }

    private double tune(String out, Object... options) {
        Object[] args = Stream.concat(Stream.of("tune", job, "--out=" + out), Stream.of(options))
                .toArray();
        return time(() -> {
            Child tune = launch(args);
            assertThat(tune.process().onExit().join().exitValue())
                    .as(tune.output())
                    .isZero();
        });
    }

    private Child launch(Object... args) {
        children.add(Child.start(
                scratch,
                Stream.concat(Stream.of(Cli.ROOT.resolve("steertune")), Stream.of(args))
                        .toArray()));
        return children.get(children.size() - 1);
    }

    private static double time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double cpu(Child child) {
        return child.process().info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println("=> " + String.format(Locale.ROOT, format, values));
    }
}
