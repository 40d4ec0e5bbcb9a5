package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.app.internal.Served.Answer;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.stored.RunFolder;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceTest {
    @TempDir
    Path folder;

    Served service;

    @BeforeEach
    void start() throws Exception {
        service = Served.here(folder, Optional.empty());
    }

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void anUploadMayHoldLdtkAndSavedLevels() throws Exception {
        Map<String, String> files = new HashMap<>();
        for (String name : List.of("job.yaml", "keep.ldtk", "keep/Cellar.ldtkl", "court.json")) {
            files.put(name, Files.readString(Samples.RESOURCES.resolve("levels").resolve(name)));
        }
        String run = service.submit(SmallJobs.zip(files), "");
        service.await(run, "finished");
        Cli.run(
                "tune",
                Samples.RESOURCES.resolve("levels/job.yaml"),
                "--out",
                folder.resolve("local"),
                "--store",
                "none");
        assertThat(folder.resolve("local/params.json"))
                .hasContent(service.get(run + "/params.json").text());
    }

    @Test
    void anUploadAndTheClientGiveTheCommandLinesResult() throws Exception {
        Path job = SmallJobs.write(folder);
        Path local = folder.resolve("local");
        Path remote = folder.resolve("remote");
        assertThat(Cli.run("tune", job, "--seed", 7, "--episodes", 200, "--out", local, "--store", "none")
                        .exit())
                .isZero();

        String run = service.submit(SmallJobs.zip(SmallJobs.FILES), "?seed=7&episodes=200");
        Cli client = Cli.run("tune", job, "--seed", 7, "--episodes", 200, "--out", remote, "--server", service.url());

        assertThat(client.exit()).as(client.err()).isZero();
        assertThat(client.out())
                .contains("won after", remote.resolve("report.html").toString());
        assertThat(remote.resolve("params.json")).hasSameBinaryContentAs(local.resolve("params.json"));
        assertThat(service.await(run, "finished").path("seed").asInt()).isEqualTo(7);
        assertThat(service.get(run + "/params.json").text()).isEqualTo(Files.readString(local.resolve("params.json")));

        Path exported = folder.resolve("export");
        assertThat(Cli.run("export", remote, "--target", "js", "--pick", "start", "--out", exported)
                        .exit())
                .isZero();
        Map<String, byte[]> files = unzip(
                service.get("/api/runs/" + new RunFolder(remote).manifest().id() + "/export?target=js&pick=start"));
        assertThat(files)
                .hasSizeGreaterThan(1)
                .allSatisfy((name, bytes) -> assertThat(exported.resolve(name)).hasBinaryContent(bytes));
    }

    @Test
    void aFollowerGetsEveryEventOnceAndCanGoOnFromAny() throws Exception {
        String run = service.submit(SmallJobs.GENERATED);

        String stream = service.get(run + "/events").text();

        long events = service.get(run + "/events.jsonl").text().lines().count();
        assertThat(field(stream, "id"))
                .isEqualTo(LongStream.rangeClosed(1, events)
                        .mapToObj(Long::toString)
                        .toList());
        assertThat(field(stream, "event"))
                .contains("started", "scenario", "generation")
                .endsWith("status");
        assertThat(stream).doesNotContain("\\\"obstacles\\\"");
        assertThat(field(stream, "data")).last().asString().contains("\"status\":\"finished\"");
        assertThat(field(
                        service.get(run + "/events", "Last-Event-ID", "" + (events - 1))
                                .text(),
                        "event"))
                .containsExactly("finished", "status");
    }

    @Test
    void aFullQueueRefusesUntilACancelledJobMakesRoom() throws Exception {
        String running = service.submit(SmallJobs.ENDLESS);
        service.await(running, "running");
        String first = service.submit(SmallJobs.GENERATED);
        assertThat(service.post("/api/runs", "not: a job").status()).isEqualTo(400);
        String second = service.submit(SmallJobs.GENERATED);

        Answer refused = service.post("/api/runs", SmallJobs.GENERATED);
        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.response().headers().firstValue("Retry-After")).isPresent();
        assertThat(Cli.run("tune", SmallJobs.write(folder), "--server", service.url())
                        .err())
                .contains("the queue is full");
        assertThat(service.get("/metrics").text())
                .contains("steertune_jobs{status=\"queued\"} 2\n", "steertune_jobs{status=\"running\"} 1\n");
        assertThat(service.get(first + "/report.html").status()).isEqualTo(409);

        assertThat(service.post(first + "/cancel", "").json().path("status").asText())
                .isEqualTo("cancelled");
        Served.until(() -> service.get(running).json(), view -> view.has("best"));
        service.post(running + "/cancel", "");
        service.await(second, "finished");
        service.await(first, "cancelled");
        assertThat(service.get(running + "/params.json").json().has("controllers"))
                .isTrue();

        assertThat(service.post(first + "/resume", "").status()).isEqualTo(202);
        service.await(first, "finished");
        assertThat(service.get(first + "/params.json").text())
                .isEqualTo(service.get(second + "/params.json").text());
        assertThat(service.post(first + "/resume", "").status()).isEqualTo(409);
        assertThat(service.post(first + "/cancel", "").status()).isEqualTo(409);
    }

    @Test
    void aStopKeepsTheQueueButNotWhatWasCancelled() throws Exception {
        String running = service.submit(SmallJobs.ENDLESS);
        service.await(running, "running");
        String cancelled = service.submit(SmallJobs.GENERATED);
        String waiting = service.submit(SmallJobs.GENERATED);
        service.post(cancelled + "/cancel", "");

        service.close();
        Path tickets = folder.resolve("runs/.queue");
        Files.writeString(tickets.resolve("cut.json"), "{");
        String whole = Files.readString(tickets.resolve(cancelled.replace("/api/runs/", "") + ".json"));
        for (String key : List.of("id", "created", "status", "changed")) {
            Files.writeString(
                    tickets.resolve("no-" + key + ".json"),
                    whole.replace("\"id\": \"", "\"id\": \"" + key).replace('"' + key + '"', "\"lost\""));
        }
        start();

        service.await(running, "running");
        assertThat(service.get("/api/runs").json().findValuesAsText("status"))
                .containsExactly("queued", "cancelled", "running");
        service.post(running + "/cancel", "");
        service.await(waiting, "finished");
        assertThat(service.get("/api/runs?status=cancelled&offset=1").json().findValuesAsText("id"))
                .containsExactly(running.replace("/api/runs/", ""));
    }

    @Test
    void anErrorInOneJobFailsThatJob() throws Exception {
        Evaluator.Factory broken = context -> {
            throw new AssertionError("a game's own behaviour is at fault");
        };
        service.close();
        service = Served.here(folder, Optional.empty(), () -> new RunOptions(broken, List.of(), new Cancellation()));

        JsonNode run = service.await(service.submit(SmallJobs.GENERATED), "failed");

        assertThat(run.path("reason").asText()).contains("own behaviour is at fault");
    }

    @Test
    void theClientRefusesEachOptionOfALocalRun() throws Exception {
        for (String option : List.of("--threads=1", "--store=none", "--kafka-prefix=x", "--kafka-config=x")) {
            Cli refused = Cli.run(
                    "tune", SmallJobs.write(folder), "--out", folder.resolve("run"), "--server", service.url(), option);
            assertThat(refused.err()).as(option).contains("is for a run on this machine");
        }
    }

    @Test
    void aRunThatIsOnlyInTheStoreIsServedToo() throws Exception {
        Path elsewhere = folder.resolve("elsewhere");
        Path job = Files.writeString(folder.resolve("job.yaml"), SmallJobs.GENERATED);
        Cli.run("tune", job, "--out", elsewhere, "--store", folder.resolve("store.db"));
        RunFolder moved = new RunFolder(Files.move(elsewhere, folder.resolve("moved")));
        String run = "/api/runs/" + moved.manifest().id();

        Served.until(
                () -> service.get("/api/runs?search=FIELDS").json(),
                page -> page.path("total").asInt() == 1);

        service.await(run, "finished");
        assertThat(service.get(run + "/params.json").text()).isEqualTo(Files.readString(moved.paramsFile()));
        assertThat(service.get(run + "/report.json").json().at("/replays/scenes"))
                .hasSize(3);
        assertThat(field(service.get(run + "/events").text(), "id")).hasSameSizeAs(moved.events());
        assertThat(unzip(service.get(run + "/export"))).containsKey("params.json");
        assertThat(service.get(run + "/export?target=cobol").error()).contains("csharp");
    }

    @Test
    void everyOperationOfTheDescriptionAnswersAsDescribed() throws Exception {
        String run = service.submit(SmallJobs.GENERATED);
        JsonNode view = service.await(run, "finished");
        JsonNode api = service.get("/api/openapi.json").json();

        assertThat(api.path("paths")).hasSizeGreaterThan(10);
        for (Map.Entry<String, JsonNode> route : api.path("paths").properties()) {
            String path = route.getKey().replace("/api/runs/{id}", run);
            String method = route.getValue().has("get") ? "get" : "post";
            Answer answer = method.equals("get") ? service.get(path) : service.post(path, "");
            JsonNode described = route.getValue().at("/" + method + "/responses/" + answer.status());
            assertThat(described.isObject())
                    .as("%s gave %s", path, answer.status())
                    .isTrue();
            described
                    .path("content")
                    .fieldNames()
                    .forEachRemaining(type -> assertThat(answer.response()
                                    .headers()
                                    .firstValue("Content-Type")
                                    .orElseThrow())
                            .startsWith(type));
        }
        List<String> keys = new ArrayList<>();
        api.at("/components/schemas/Run/properties").fieldNames().forEachRemaining(keys::add);
        assertThat(view.fieldNames()).toIterable().isSubsetOf(keys);
        assertThat(service.get("/api/runs/nothing").status()).isEqualTo(404);
    }

    private static List<String> field(String stream, String name) {
        return stream.lines()
                .filter(line -> line.startsWith(name + ": "))
                .map(line -> line.substring(name.length() + 2))
                .toList();
    }

    private static Map<String, byte[]> unzip(Answer answer) throws Exception {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(answer.response().body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }
}
