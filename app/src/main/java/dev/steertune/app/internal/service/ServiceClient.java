package dev.steertune.app.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The HTTP client behind {@code --server}: submits a job, follows its events and downloads them. */
public final class ServiceClient {
    /** How long to wait for a service that is unreachable, as during a restart. */
    private static final int RECONNECT_SECONDS = 60;

    private final String url;
    private final Optional<String> token;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private long lastEvent;
    private int failures;

    public ServiceClient(String server, Optional<String> token) {
        url = (server.contains("://") ? server : "http://" + server).strip().replaceFirst("[/#]+$", "");
        this.token = token.map(AccessControl::checked);
        if (!isPlainAddress(url)) {
            throw new InputException("--server is " + server + "; give the service's URL, as in http://localhost:8080");
        }
    }

    /** Returns the run's id. */
    public String submit(Job job, String kind) throws IOException, InterruptedException {
        HttpRequest.Builder request = request("?kind=" + kind)
                .header("Content-Type", "application/zip")
                .POST(HttpRequest.BodyPublishers.ofByteArray(JobArchive.of(job)));
        String id = StoredJson.parse(text(request), url).path("id").asText();
        // It will name a folder here.
        if (!id.matches("[A-Za-z0-9][A-Za-z0-9-]*")) {
            throw new IllegalStateException(url + " does not answer as steertune does; check the URL");
        }
        return id;
    }

    public String page(String run) {
        return url + "/#/runs/" + run;
    }

    /** Returns when the run has finished, and throws if it ends in another way. */
    public void follow(String run, RunListener listener) throws InterruptedException {
        Optional<RunOverview> end = Optional.empty();
        while (end.isEmpty()) {
            try {
                end = listen(run, listener);
            } catch (IOException e) {
                // The service keeps its queue over a restart, so it is worth waiting for.
            }
            if (end.isEmpty()) {
                if (++failures > RECONNECT_SECONDS) {
                    throw new IllegalStateException(url + " has stopped answering; once it is back, see " + page(run));
                }
                Thread.sleep(1000);
            }
        }
        if (end.get().status() != JobStatus.FINISHED) {
            String why = Objects.requireNonNullElse(
                    end.get().reason(), Json.nameOf(end.get().status()));
            throw new IllegalStateException(
                    "the run has stopped on the service (" + why + "); resume it at " + page(run));
        }
    }

    /** All events, including the text of the scenarios. */
    public List<RunEvent> events(String run) throws InterruptedException {
        return text(request("/" + run + "/events.jsonl"))
                .lines()
                .map(line -> RunEvent.parse(line, url))
                .toList();
    }

    /** Empty if the stream broke off. */
    private Optional<RunOverview> listen(String run, RunListener listener) throws IOException, InterruptedException {
        HttpRequest.Builder request = request("/" + run + "/events").header("Last-Event-ID", Long.toString(lastEvent));
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(send(request), UTF_8))) {
            failures = 0;
            String event = "";
            String data = "";
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("event: ")) {
                    event = line.substring("event: ".length());
                } else if (line.startsWith("data: ")) {
                    data = line.substring("data: ".length());
                } else if (line.isEmpty() && !data.isEmpty()) {
                    Optional<RunOverview> end = pass(event, data, listener);
                    if (end.isPresent()) {
                        return end;
                    }
                    data = "";
                }
            }
            return Optional.empty();
        }
    }

    private Optional<RunOverview> pass(String event, String data, RunListener listener) {
        if (event.equals("status")) {
            RunOverview view = StoredJson.fromJson(StoredJson.parse(data, url), RunOverview.class, url);
            if (view.status() == JobStatus.RUNNING) {
                listener.progress(view.episodes(), view.spent());
            }
            return view.status().isActive() ? Optional.empty() : Optional.of(view);
        }
        RunEvent parsed = RunEvent.parse(data, url);
        lastEvent = parsed.sequence();
        listener.on(parsed);
        return Optional.empty();
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + "/api/runs" + path)).timeout(Duration.ofMinutes(10));
        token.ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
        return request;
    }

    private String text(HttpRequest.Builder request) throws InterruptedException {
        try (InputStream body = send(request)) {
            return new String(body.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new IllegalStateException(
                    url + " does not answer; check the URL, and that 'steertune serve' runs there", e);
        }
    }

    private InputStream send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        int status = response.statusCode();
        if (status / 100 == 2) {
            return response.body();
        }
        try (InputStream body = response.body()) {
            if (!response.headers().firstValue("Content-Type").orElse("").startsWith("application/json")) {
                throw new IOException("HTTP status " + status);
            }
            JsonNode answer = StoredJson.parse(new String(body.readAllBytes(), UTF_8), url);
            String message = url + ": " + answer.path("error").asText().replaceAll("\\p{Cc}", " ");
            throw status == 429 || status >= 500 ? new IllegalStateException(message) : new InputException(message);
        }
    }

    private static boolean isPlainAddress(String url) {
        try {
            return url.matches("(?i)https?://[^?#@]+")
                    && new URI(url).getHost() != null
                    && new URI(url).getPort() < 65_536;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
