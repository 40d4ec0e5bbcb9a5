package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.app.internal.service.HttpService;
import dev.steertune.app.internal.service.ServiceSettings;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.results.spi.RunStore;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A service on loopback that a test started, in this JVM or in a process of its own, and a client for it. */
record Served(String url, Runnable stop) implements AutoCloseable {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    record Answer(int status, String text, HttpResponse<byte[]> response) {
        JsonNode json() {
            return StoredJson.parse(text, "the answer");
        }

        String error() {
            return json().path("error").asText();
        }
    }

    /** Two jobs may wait, and an upload may have 1 MB. It reads {@code store.db}, but does not write to it. */
    static Served here(Path folder, Optional<String> token) throws IOException {
        return here(folder, token, () -> RunOptions.local(1));
    }

    static Served here(Path folder, Optional<String> token, Supplier<RunOptions> options) throws IOException {
        HttpService service = HttpService.start(new ServiceSettings(
                "127.0.0.1",
                0,
                token,
                List.of("tuner.test"),
                folder.resolve("runs"),
                2,
                1,
                1 << 20,
                Optional.of(RunStore.at(folder.resolve("store.db").toString())),
                options,
                line -> {}));
        return new Served(service.url(), service::close);
    }

    /** One that runs in a process of its own, which closing kills. */
    static Served by(Child child) {
        String said = child.says("Listening on http://127.0.0.1:").output();
        return new Served(said.replaceAll("(?s).*Listening on (\\S+).*", "$1"), child::close);
    }

    static <T> T until(Callable<T> look, Predicate<T> wanted) throws Exception {
        Instant end = Instant.now().plus(PATIENCE);
        for (T seen = look.call(); ; seen = look.call()) {
            if (wanted.test(seen)) {
                return seen;
            }
            assertThat(Instant.now()).as("waiting, and last saw %s", seen).isBefore(end);
            Thread.sleep(20);
        }
    }

    HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).timeout(PATIENCE);
        return headers.length == 0 ? request : request.headers(headers);
    }

    Answer get(String path, String... headers) throws Exception {
        return send(request(path, headers));
    }

    Answer post(String path, byte[] body, String... headers) throws Exception {
        return send(request(path, headers).POST(BodyPublishers.ofByteArray(body)));
    }

    Answer post(String path, String body, String... headers) throws Exception {
        return post(path, body.getBytes(UTF_8), headers);
    }

    static Answer send(HttpRequest.Builder request) throws Exception {
        HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        return new Answer(response.statusCode(), new String(response.body(), UTF_8), response);
    }

    /** Gives the run's path. */
    String submit(byte[] upload, String query) throws Exception {
        Answer answer = post("/api/runs" + query, upload);
        assertThat(answer.status()).as(answer.text()).isEqualTo(202);
        return answer.response().headers().firstValue("Location").orElseThrow();
    }

    String submit(String job) throws Exception {
        return submit(job.getBytes(UTF_8), "");
    }

    JsonNode await(String run, String status) throws Exception {
        JsonNode view = until(
                () -> get(run).json(),
                seen -> List.of(status, "failed").contains(seen.path("status").asText()));
        assertThat(view.path("status").asText()).as(view.toString()).isEqualTo(status);
        return view;
    }

    @Override
    public void close() {
        stop.run();
    }
}
