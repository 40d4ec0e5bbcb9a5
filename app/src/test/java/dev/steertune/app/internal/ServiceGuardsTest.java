package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.app.internal.Served.Answer;
import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceGuardsTest {
    @TempDir
    static Path folder;

    static Served service;

    @BeforeAll
    static void start() throws Exception {
        service = Served.here(folder, Optional.empty());
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void anUnknownCharsetIsTheClientsFault() throws Exception {
        for (String type : List.of(
                "text/plain; charset=bogus",
                "text/plain; charset=\"a b\"",
                "multipart/form-data; boundary=b; charset=bogus")) {
            Answer answer = service.post("/api/runs?seed=1", "name: x", "Content-Type", type);
            assertThat(answer.status()).as(type).isEqualTo(415);
            assertThat(answer.error()).contains("charset", "UTF-8");
        }
        String form =
                "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\nContent-Type: text/plain; charset=bogus\r\n\r\nbogus\r\n--b--\r\n";
        for (String field : List.of("job", "_charset_")) {
            assertThat(service.post(
                                    "/api/runs",
                                    form.formatted(field),
                                    "Content-Type",
                                    "multipart/form-data; boundary=b")
                            .status())
                    .as(field)
                    .isEqualTo(400);
        }
    }

    @Test
    void headGetsTheStatusOfGet(@TempDir Path own) throws Exception {
        try (Served served = Served.here(own, Optional.empty())) {
            String run = served.submit(Files.readString(Stores.job(own, "head")));
            served.await(run, "finished");
            for (String route : List.of("", "/events", "/params.json", "/export")) {
                assertThat(head(served, run + route).status()).as(route).isEqualTo(200);
                assertThat(head(served, "/api/runs/unknown" + route).status())
                        .as(route)
                        .isEqualTo(404);
            }
            assertThat(head(served, "/assets/unknown.js").status()).isEqualTo(404);
        }
    }

    private static Answer head(Served served, String path) throws Exception {
        return Served.send(served.request(path).method("HEAD", BodyPublishers.noBody()));
    }

    /** Each of these jobs is first shown to be good on the command line, where the file may be read. */
    @Test
    void aJobReadsNothingOutsideItsUpload() throws Exception {
        SmallJobs.write(folder);
        Files.writeString(
                folder.resolve("walls.tsx"),
                "<tileset name='walls' tilewidth='16' tileheight='16' tilecount='1' columns='1'/>");
        Path job = folder.resolve("job.yaml");
        Path fromHere = Path.of("").toAbsolutePath().relativize(folder);
        String upToTheRoot = "../".repeat(30) + folder.subpath(0, folder.getNameCount());
        for (String outside : List.of(folder.toString(), upToTheRoot, fromHere.toString())) {
            String map = """
                    <map orientation='orthogonal' width='8' height='8' tilewidth='16' tileheight='16'>
                    <tileset firstgid='1' source='%s/walls.tsx'/>
                    <layer name='collision' width='8' height='8'><data encoding='csv'>1%s</data></layer></map>
                    """.formatted(outside, ",0".repeat(63));
            for (String text : List.of(
                    "scenarios: {train: ['" + outside + "/short.yaml']}",
                    "scenarios: {train: ['" + outside + "/levels/*.yaml']}",
                    "scenarios: {train: [{level: map.tmx}]}",
                    "scenarios: {train: [{generate: corridors, count: 1}]}\nstart: '" + outside + "/start.yaml'")) {
                Answer answer = service.post("/api/runs", SmallJobs.zip(Map.of("job.yaml", text, "map.tmx", map)));

                assertThat(answer.status()).as(text).isEqualTo(400);
                assertThat(answer.error()).as(text).containsPattern("matches no file|no such file|walls.tsx");
                if (outside.equals(folder.toString())) {
                    Files.writeString(folder.resolve("map.tmx"), map);
                    Files.writeString(job, text + "\ncombiners: [blend]");
                    Cli local = Cli.run(
                            "tune",
                            job,
                            "--episodes",
                            40,
                            "--store",
                            "none",
                            "--out",
                            Files.createTempDirectory(folder, "run"));
                    assertThat(local.exit()).as(local.err()).isZero();
                }
            }
        }
    }

    @Test
    void aJobRunsNoCommand() throws Exception {
        Path mark = folder.resolve("ran");
        String job = Files.readString(Cli.ROOT.resolve("examples/yuka/job.yaml"))
                .replaceFirst("command:.*", "command: [touch, '" + mark + "']");

        Answer answer = service.post("/api/runs", job);
        Cli client = Cli.run("tune", Files.writeString(folder.resolve("command.yaml"), job), "--server", service.url());

        assertThat(job).contains("touch");
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.error()).contains("runs a command");
        assertThat(client.exit()).isEqualTo(2);
        assertThat(mark).doesNotExist();
    }

    @Test
    void aBadUploadIsRefusedWithItsReason() throws Exception {
        Map<byte[], String> uploads = Map.of(
                SmallJobs.zip(Map.of("../job.yaml", SmallJobs.GENERATED)),
                "no '..'",
                SmallJobs.zip(Map.of("/job.yaml", SmallJobs.GENERATED)),
                "leading slash",
                SmallJobs.zip(Map.of("a.yaml", "a: 1", "b.yaml", "b: 1")),
                "?job=",
                "PK and no more".getBytes(UTF_8),
                "cannot be unpacked",
                new byte[0],
                "empty",
                SmallJobs.GENERATED.replace("60", "-5").getBytes(UTF_8),
                "job.yaml:4: budget.episodes is -5");
        for (Map.Entry<byte[], String> upload : uploads.entrySet()) {
            Answer answer = service.post("/api/runs", upload.getKey());
            assertThat(answer.status()).as(answer.text()).isEqualTo(400);
            assertThat(answer.error()).contains(upload.getValue());
        }
        assertThat(service.post("/api/runs?sed=2", SmallJobs.GENERATED).error()).contains("did you mean 'seed'");
        assertThat(service.get("/api/runs").json().path("total").asInt()).isZero();
    }

    @Test
    void tooMuchIsRefusedWhetherDeclaredStreamedOrPacked() throws Exception {
        String filler = " ".repeat((1 << 20) + 1);

        assertThat(raw("POST /api/runs", "Host: localhost\r\nContent-Length: 5000000000"))
                .contains(" 413 ");
        assertThat(service.post("/api/runs", SmallJobs.zip(Map.of("job.yaml", filler)))
                        .status())
                .isEqualTo(413);
        assertThat(Served.send(service.request("/api/runs")
                                .POST(BodyPublishers.ofInputStream(
                                        () -> new ByteArrayInputStream(filler.getBytes(UTF_8)))))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void anotherSitesPageCannotDriveIt() throws Exception {
        assertThat(raw("GET /api/runs", "Host: elsewhere.test:8080")).contains(" 403 ");
        assertThat(raw("GET /api/runs", "Host: localhost.elsewhere.test")).contains(" 403 ");
        assertThat(raw("GET /api/runs", "Host: Tuner.test:8080")).contains(" 200 ");
        for (String origin : List.of("http://elsewhere.test", "null", "http://127.0.0.1:1")) {
            assertThat(service.post("/api/runs", SmallJobs.GENERATED, "Origin", origin)
                            .status())
                    .isEqualTo(403);
        }
        assertThat(service.get("/api/runs", "Origin", service.url()).status()).isEqualTo(200);
        assertThat(service.get("/api/runs", "Sec-Fetch-Site", "cross-site").status())
                .isEqualTo(403);
        assertThat(service.get("/", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "navigate")
                        .status())
                .isEqualTo(200);
        assertThat(service.get("/assets/Service.class").status()).isEqualTo(404);
    }

    @Test
    void aTokenGuardsAllButThePagesAndHealth(@TempDir Path other) throws Exception {
        try (Served guarded = Served.here(other, Optional.of("open-sesame"))) {
            for (String path : List.of("/api/runs", "/api/runs/", "/metrics", "/api/runs/x/events")) {
                assertThat(guarded.get(path).status()).as(path).isEqualTo(401);
            }
            assertThat(guarded.post("/api/runs", SmallJobs.GENERATED, "Authorization", "Bearer open-barley")
                            .status())
                    .isEqualTo(401);
            assertThat(guarded.get("/api/runs", "Authorization", "Bearer open-sesame")
                            .status())
                    .isEqualTo(200);
            assertThat(guarded.get("/api/runs", "Cookie", "steertune=open-sesame")
                            .status())
                    .isEqualTo(401);
            assertThat(guarded.get("/health").text()).isEqualTo("{\"status\":\"ok\"}");
            assertThat(Cli.run("tune", SmallJobs.write(other), "--server", guarded.url())
                            .err())
                    .contains("STEERTUNE_TOKEN");
        }
    }

    @Test
    void itDoesNotStartWhereOthersCouldReachItWithNoToken(@TempDir Path other) {
        // The folder cannot be made, so even a broken guard would never get as far as listening.
        Cli open = Cli.run("serve", "--host", "0.0.0.0", "--runs", Cli.ROOT.resolve("pom.xml/runs"));
        Cli taken = Cli.run("serve", "--port", URI.create(service.url()).getPort(), "--runs", other, "--store", "none");

        assertThat(open.exit()).isEqualTo(2);
        assertThat(open.err()).contains("token");
        assertThat(taken.exit()).isEqualTo(2);
        assertThat(taken.err()).contains("--port");
    }

    /** The status line for a request with headers that Java's client will not send. */
    private static String raw(String request, String headers) throws Exception {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(service.url()).getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write((request + " HTTP/1.1\r\n" + headers + "\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readNBytes(13), UTF_8);
        }
    }
}
