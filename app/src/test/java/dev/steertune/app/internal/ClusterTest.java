package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.cluster.ClusterEvaluator;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.evaluation.LocalEvaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.optimizer.spi.kafka.RecordSender;
import dev.steertune.optimizer.spi.kafka.Topic;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("broker")
@Timeout(300)
class ClusterTest {
    @TempDir
    Path scratch;

    private final RealBroker kafka = RealBroker.shared();
    private final List<Child> children = new ArrayList<>();

    @AfterEach
    void stop() {
        children.forEach(Child::close);
    }

    @Test
    void twoRunsAtOnceGiveTheLocalResultsThoughAWorkerIsKilled() throws Exception {
        Path job = Stores.job(scratch, "cluster");
        Path elsewhere = Files.createDirectory(scratch.resolve("elsewhere"));
        Child waiting = steertune(scratch, "tune", job, "--out=waited", "--store=none", "--cluster");
        waiting.says("Waiting for a worker");
        Child survivor = steertune(elsewhere, "worker", "--threads=1");
        Child victim = steertune(elsewhere, "worker", "--threads=2");
        survivor.says("is ready");
        victim.says("is ready");
        CompletableFuture<Cli> beside = CompletableFuture.supplyAsync(() -> Cli.run(
                "tune", job, "--out", scratch.resolve("beside"), "--seed=2", "--cluster", "--kafka", kafka.address()));
        try (Run run = Run.create(Job.read(job), id -> scratch.resolve("killed"))) {
            RunListener killer = event -> {
                if (event.sequence() == 12) {
                    victim.says("Playing for " + event.run()).close();
                }
            };
            Evaluator.Factory cluster =
                    context -> new ClusterEvaluator(context, kafka.under("steertune"), 1, "", note -> {});
            run.execute(new RunOptions(cluster, List.of(killer), new Cancellation()));
        }
        assertThat(victim.process().isAlive()).isFalse();
        assertThat(beside.join().exit()).as(beside.join().err()).isZero();
        assertThat(waiting.succeeds()).contains("start one with: steertune worker --kafka " + kafka.address());

        survivor.process().destroy();
        assertThat(survivor.succeeds().lines()).allMatch(line -> line.matches("(Worker|Playing for) .*"));
        Cli.run("tune", job, "--out", scratch.resolve("local"));
        Cli.run("tune", job, "--out", scratch.resolve("local-2"), "--seed=2");
        assertSame("waited", "local");
        assertSame("killed", "local");
        assertSame("beside", "local-2");
    }

    @Test
    void aWorkerRunsNoCommandAndPlaysForNoOtherVersion() {
        Child worker = steertune(scratch, "worker", "--kafka-prefix=refusals", "--partitions=14");
        worker.says("is ready");
        Broker broker = kafka.under("refusals");
        try (RecordSender sender = new RecordSender(broker)) {
            ChunkedRecord job = sender.sendChunked(
                            List.of("{\"engine\": \"external\", \"command\": [\"touch\", \"touched\"]}"))
                    .get(0);
            ObjectNode work = Json.object().put("format", 1).put("id", 1).set("job", StoredJson.toJson(job));
            String ours = Objects.requireNonNullElse(Run.class.getPackage().getImplementationVersion(), "unreleased");
            sender.send(
                    Stream.of("nonsense", Json.line(work.put("version", "99.0")), Json.line(work.put("version", ours)))
                            .map(text -> new ProducerRecord<>(broker.name(Topic.WORK), "test/1", text.getBytes(UTF_8)))
                            .toList());

            assertThat(sender.partitions(Topic.WORK)).hasSize(14);
        }
        assertThat(worker.says("runs a command").output()).contains("Skipped a record", "the run's is 99.0");
        assertThat(scratch.resolve("touched")).doesNotExist();
    }

    @Test
    void trainingGivesTheLocalPolicy() throws Exception {
        assumeTrue(Cli.HAS_TRAINER, "the trainer comes with -Pchecks");
        Path job = Files.writeString(scratch.resolve("job.yaml"), """
                scenarios: {train: [{generate: obstacle-field, count: 5}, {generate: chase, count: 5}]}
                combiners: [blend, dither]
                budget: {episodes: 200}
                policy: {episodes: 100}
                """);
        Child worker = steertune(scratch, "worker", "--threads=1").says("is ready");
        Cli shared = Cli.run("train", job, "--out", scratch.resolve("shared"), "--cluster", "--kafka", kafka.address());
        assertThat(shared.exit()).as(shared.err()).isZero();
        worker.says("Playing for");
        assertThat(Cli.run("train", job, "--out", scratch.resolve("local")).exit())
                .isZero();
        assertSame("shared", "local");
    }

    /** 40 episodes of a crowd take several times the poll interval. */
    @Test
    void aSliceThatOutlastsThePollIntervalIsSplitAndCommitted() throws Exception {
        Path config = Files.writeString(scratch.resolve("client.properties"), "max.poll.interval.ms=1000");
        steertune(scratch, "worker", "--threads=1", "--kafka-prefix=slow", "--kafka-config=" + config)
                .says("is ready");
        Broker broker = kafka.under("slow");
        try (TuningProblem problem = TuningProblem.open(Job.read(Cli.ROOT.resolve("configs/jobs/doorway.yaml")));
                Evaluator cluster = new ClusterEvaluator(context(problem), broker, 1, "", note -> {})) {
            List<EpisodeRequest> batch = batch(problem, 40);
            List<Outcome> outcomes = cluster.play(batch);

            assertThat(outcomes).hasSize(40).doesNotContainNull();
            try (Evaluator local = new LocalEvaluator(problem.engine(), 1, new Cancellation())) {
                assertThat(outcomes.subList(37, 40)).isEqualTo(local.play(batch.subList(37, 40)));
            }
        }
        Child.await(() -> committed(broker) == records(broker, Topic.WORK), () -> "some work was never committed");
        // Each request gets at least one episode done.
        assertThat(records(broker, Topic.WORK)).isBetween(2L, 40L);
    }

    @Test
    void workIsSentAgainOnlyWhenTheBrokerHasLostIt() throws Exception {
        Broker broker = kafka.under("resend");
        broker.ensure(Topic.WORK);
        List<String> notes = new CopyOnWriteArrayList<>();
        try (TuningProblem problem = TuningProblem.open(Job.read(Stores.job(scratch, "resend")));
                Evaluator cluster = new ClusterEvaluator(context(problem), broker, 1, "", notes::add)) {
            CompletableFuture<List<Outcome>> outcomes =
                    CompletableFuture.supplyAsync(() -> cluster.play(batch(problem, 1)));
            Child.await(() -> notes.toString().contains("Waiting for a worker"), notes::toString);
            kafka.kill();
            Child.await(() -> notes.toString().contains("cannot reach"), notes::toString);
            notes.clear();
            kafka.start();
            Child.await(() -> notes.toString().contains("Waiting for a worker"), notes::toString);
            assertThat(records(broker, Topic.WORK)).isEqualTo(1);

            broker.ask(admin -> admin.deleteRecords(
                            Map.of(new TopicPartition(broker.name(Topic.WORK), 0), RecordsToDelete.beforeOffset(1)))
                    .all()
                    .get());
            Child.await(() -> records(broker, Topic.WORK) == 2, notes::toString);
            steertune(scratch, "worker", "--threads=1", "--kafka-prefix=resend");
            assertThat(outcomes.join()).hasSize(1).doesNotContainNull();
        }
    }

    private static Evaluator.Context context(TuningProblem problem) {
        return new Evaluator.Context("test", problem.job().document().toJson(), problem.engine(), new Cancellation());
    }

    private static List<EpisodeRequest> batch(TuningProblem problem, int size) {
        LazyParameterFile seek = new LazyParameterFile(() -> StoredJson.parse("""
                {"controllers": {"default": {"combiner": {"type": "context"},
                  "behaviours": [{"type": "seek"}, {"type": "separation"}]}}}""", "test"));
        return LongStream.range(0, size)
                .mapToObj(seed ->
                        new EpisodeRequest(seek, problem.scenarios().train().get(0), seed))
                .toList();
    }

    /** How many were ever written. */
    private static long records(Broker broker, Topic topic) {
        try (KafkaConsumer<String, byte[]> consumer = broker.consumer(Map.of())) {
            List<TopicPartition> partitions = consumer.partitionsFor(broker.name(topic)).stream()
                    .map(each -> new TopicPartition(each.topic(), each.partition()))
                    .toList();
            return consumer.endOffsets(partitions).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
        }
    }

    private static long committed(Broker broker) {
        return broker
                .ask(admin -> admin.listConsumerGroupOffsets(broker.group("workers"))
                        .partitionsToOffsetAndMetadata()
                        .get())
                .values()
                .stream()
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }

    private Child steertune(Path folder, Object... args) {
        Child child = Child.steertune(
                folder,
                Stream.concat(Stream.of(args), Stream.of("--kafka", kafka.address()))
                        .toArray());
        children.add(child);
        return child;
    }

    private void assertSame(String one, String other) {
        RunFolder cluster = RunFolder.open(scratch.resolve(one));
        RunFolder local = RunFolder.open(scratch.resolve(other));
        assertThat(cluster.paramsFile()).hasSameBinaryContentAs(local.paramsFile());
        assertThat(cluster.summary().front()).isEqualTo(local.summary().front());
        assertThat(cluster.summary().robustness()).isEqualTo(local.summary().robustness());
    }
}
