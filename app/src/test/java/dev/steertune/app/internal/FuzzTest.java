package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.app.internal.command.FileKind;
import dev.steertune.levels.spi.LevelImporter;
import dev.steertune.optimizer.spi.ScoringProtocol;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.LocalEvaluator;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.io.FileWarnings;
import dev.steertune.simulator.spi.io.TextFiles;
import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzTest {
    private final Path folder;
    private final Path samples;
    private final FileWarnings silence;

    FuzzTest(@TempDir Path folder) {
        this.folder = folder;
        this.samples = Samples.copyTo(folder);
        this.silence = FileWarnings.listen(folder.getFileSystem(), warning -> {});
    }

    @AfterEach
    void listenNoMore() {
        silence.close();
    }

    @ParameterizedTest
    @CsvSource({
        "scenario.yaml, scenario.yaml, parameters.yaml",
        "parameters.yaml, scenario.yaml, parameters.yaml",
        "training/params.json, scenario.yaml, training/params.json"
    })
    void scenariosAndParametersThatAreReadCanBePlayed(String damaged, String scenario, String parameters)
            throws IOException {
        BuiltinEngine engine = new BuiltinEngine();
        Fuzzer.fuzz(samples.resolve(damaged), 200, () -> {
            PreparedScenario scene = PreparedScenario.read(Documents.read(samples.resolve(scenario)));
            var file = engine.read(Documents.read(samples.resolve(parameters)));
            file.differencesFrom(scene.spec());
            file.checkFor(scene.spec());
            Episode episode = new Episode(scene, engine.steeringFactory(file), 1);
            for (int step = 0; step < 5 && !episode.isOver(); step++) {
                episode.step();
            }
            assertThat(PreparedScenario.read(Documents.parseJson(scene.json(), "stored"))
                            .json())
                    .isEqualTo(scene.json());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"job.yaml", "gdx-ai-job.yaml", "external-job.yaml"})
    void jobs(String name) throws IOException {
        Path job = samples.resolve(name);
        Fuzzer.fuzz(job, 60, () -> Samples.open(FileKind.JOB, Documents.read(job)));
    }

    @ParameterizedTest
    @CsvSource({
        "yard.tmx, yard.tmx",
        "yard.tsx, yard.tmx",
        "rock.tx, yard.tmx",
        "isle.tmj, isle.tmj",
        "hall.map, hall.map",
        "hall.scen, hall.scen",
        "keep.ldtk, keep.ldtk",
        "keep/Cellar.ldtkl, keep.ldtk",
        "court.json, court.json"
    })
    void levelsThatAreImportedGiveSoundScenarios(String damaged, String level) throws IOException {
        Node options = Documents.parse("routes: 2", "options", folder);
        Fuzzer.fuzz(folder.resolve("levels").resolve(damaged), 40, () -> {
            Path job = LevelImporter.importLevel(
                            folder.resolve("levels").resolve(level), options, folder.resolve("out"), true)
                    .job();
            try {
                Samples.open(FileKind.JOB, Documents.read(job));
            } catch (InputException e) {
                throw new IllegalStateException("what was imported is refused: " + e.getMessage(), e);
            }
        });
    }

    @Test
    void kafkaClientFilesNeverShowTheirPassword() throws IOException {
        Path file = Files.writeString(folder.resolve("client.properties"), """
                security.protocol=SASL_PLAINTEXT
                sasl.mechanism=PLAIN
                request.timeout.ms=5000
                sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required \\
                  username="ann" password="s3cret";
                """);
        try (ServerSocket mute = new ServerSocket(0, 1000, InetAddress.getLoopbackAddress())) {
            Fuzzer.fuzz(file, 40, () -> {
                try {
                    new Broker("127.0.0.1:" + mute.getLocalPort(), "test", file).toString();
                } catch (InputException e) {
                    assertThat(e.getMessage()).doesNotContain("s3cret");
                    throw e;
                }
            });
        }
    }

    @Test
    void aLineThatRunsOnIntoThePasswordIsNotQuoted() throws IOException {
        Path file = Files.writeString(
                folder.resolve("client.properties"), "request.timeout.ms=5000 ssl.key.password=s3cret");
        try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> new Broker("127.0.0.1:" + mute.getLocalPort(), "test", file))
                    .hasMessageContaining("request.timeout.ms")
                    .hasMessageNotContaining("s3cret");
        }
    }

    @Test
    void requestsToEvaluate() throws IOException {
        Path request = Files.writeString(folder.resolve("request.json"), """
                {"id": [1], "combiner": "blend", "values": {"seek.weight": 1.5},
                 "set": "train", "trials": 1, "from": 2}""");
        try (TuningProblem problem =
                        TuningProblem.open(Job.of(Documents.parse(SmallJobs.GENERATED, "job.yaml", folder)));
                Evaluator evaluator = new LocalEvaluator(problem.engine(), 1, new Cancellation())) {
            ScoringProtocol scorer = new ScoringProtocol(problem, evaluator);
            Fuzzer.fuzz(request, 200, () -> {
                String error = scorer.answer(TextFiles.read(request), "request")
                        .path("error")
                        .asText();
                if (!error.isEmpty()) {
                    throw new InputException(error);
                }
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/zip", "multipart/form-data; boundary=cut"})
    void uploads(String type) throws Exception {
        // The job fails its last check, so that nothing is queued.
        String job = "scenarios: {train: [a.yaml]}\ncontrollers: {nobody: {fixed: true}}";
        String part = "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n";
        Path upload = folder.resolve("upload");
        if (type.endsWith("zip")) {
            Files.write(upload, SmallJobs.zip(new TreeMap<>(Map.of("job.yaml", job, "a.yaml", SmallJobs.SCENARIO))));
        } else {
            Files.writeString(
                    upload,
                    part.formatted("job", "job.yaml", job) + part.formatted("file", "a.yaml", SmallJobs.SCENARIO)
                            + "--cut--\r\n");
        }
        try (Served served = Served.here(folder, Optional.empty())) {
            Fuzzer.fuzz(upload, 60, () -> {
                Served.Answer answer =
                        served.post("/api/runs?episodes=1", Files.readAllBytes(upload), "Content-Type", type);
                assertThat(answer.status()).as(answer.text()).isLessThan(500);
                if (answer.status() != 202 && !answer.error().contains("nobody")) {
                    throw new InputException(answer.error());
                }
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"run.json", "summary.json", "events.jsonl"})
    void runFolders(String name) throws IOException {
        Path run = samples.resolve("run");
        Fuzzer.fuzz(run.resolve(name), 12, () -> {
            if (name.equals("events.jsonl")) {
                Path store = Files.createTempFile(folder, "store", ".db");
                command("send", run, "--store", store);
                fromTheStore(store);
            } else {
                command("report", run);
                command("export", run, "--target", "java", "--out", folder.resolve("out"), "--force");
                command("resume", run, "--store", "none");
            }
        });
    }

    @Test
    void databases() throws IOException {
        Path store = samples.resolve("store.db");
        Fuzzer.fuzz(store, 15, () -> fromTheStore(store));
    }

    private void fromTheStore(Path store) {
        for (String line :
                command("runs", "list", "--json", "--store", store).lines().toList()) {
            String id = Documents.parseJson(line, "list").toJson().path("id").asText();
            command("runs", "show", "--store", store, "--", id);
            command(
                    "export",
                    "--target",
                    "java",
                    "--out",
                    folder.resolve("out"),
                    "--force",
                    "--store",
                    store,
                    "--",
                    id);
        }
    }

    private static String command(Object... words) {
        Cli cli = Cli.run(words);
        if (cli.exit() == 2) {
            throw new InputException(cli.err());
        }
        if (cli.exit() != 0) {
            Object[] verbose = Stream.concat(
                            Stream.of(words[0], "--verbose"),
                            Arrays.stream(words).skip(1))
                    .toArray();
            throw new AssertionError(Cli.run(verbose)
                    .err()
                    .lines()
                    .filter(line -> !line.contains("at java"))
                    .limit(2)
                    .toList()
                    .toString());
        }
        return cli.out();
    }
}
