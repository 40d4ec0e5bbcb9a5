package dev.steertune.app.internal.service;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.file.Json;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.security.RouteRole;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Objects;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** Tuning over HTTP: the API that {@code openapi.yaml} describes, and the dashboard. */
public final class Service implements AutoCloseable {
    /** For all that is not a follower or an upload, each of which keeps a thread. */
    private static final int SPARE_THREADS = 64;

    private static final String JSON = "application/json; charset=utf-8";

    private final Settings settings;
    private final Guard guard;
    private final FileChannel lock;
    private final JobQueue queue;
    private final Catalogue catalogue;
    private final Followers followers;
    private final Gauges gauges;
    private final Javalin server;

    private Service(Settings settings) throws IOException {
        this.settings = settings;
        guard = new Guard(settings);
        lock = FileChannel.open(
                Files.createDirectories(Ticket.folderIn(settings.runs())).resolve("lock"), CREATE, WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new InputException(
                    settings.runs() + ": another service keeps its runs here; stop it, or give --runs another folder");
        }
        queue = new JobQueue(settings);
        catalogue = new Catalogue(queue, settings);
        followers = new Followers(catalogue);
        gauges = new Gauges(settings, queue, catalogue, followers);
        server = Javalin.create(this::configure);
    }

    /** Returns once it listens. */
    public static Service start(Settings settings) throws IOException {
        Service service = new Service(settings);
        try {
            service.server.start(settings.host(), settings.port());
        } catch (JavalinException e) {
            service.close();
            throw new InputException(
                    "cannot listen on port " + settings.port() + " of " + settings.host()
                            + "; if the port is in use, give --port another, and else check --host",
                    e);
        }
        service.queue.start();
        return service;
    }

    public String url() {
        String host = settings.host();
        return "http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":"
                + server.port();
    }

    /** What is queued or running goes on when a service next starts on the same folder. */
    @Override
    public void close() {
        followers.close();
        server.stop();
        queue.close();
        catalogue.close();
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.jetty.threadPool = new QueuedThreadPool(Followers.MOST + settings.queue() + SPARE_THREADS);
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormKeys(Upload.MOST_FILES + 1));
        config.http.defaultContentType = JSON;
        config.http.prefer405over404 = true;
        config.requestLogger.http((request, millis) -> gauges.answered(request.statusCode()));
        config.routes.before(this::admit);
        route(config.routes);
        config.routes.exception(Refusal.class, (e, request) -> refuse(request, e.status.getCode(), e.getMessage()));
        config.routes.exception(InputException.class, (e, request) -> refuse(request, 400, e.getMessage()));
        config.routes.exception(
                HttpResponseException.class,
                (e, request) ->
                        refuse(request, e.getStatus(), e.getMessage() + "; /api/openapi.json describes the API"));
        config.routes.exception(Exception.class, (e, request) -> {
            settings.log().accept("warning: " + request.method() + " " + request.path() + " failed: " + e);
            refuse(request, 500, "the service failed (" + Objects.requireNonNullElse(e.getMessage(), e) + ")");
        });
    }

    private void route(RoutesConfig routes) {
        routes.get("/", Assets::index, Access.OPEN);
        routes.get("/assets/shared.css", Assets::reportStyles, Access.OPEN);
        routes.get("/assets/{name}", Assets::file, Access.OPEN);
        routes.get("/api/openapi.json", Assets::openApi, Access.OPEN);
        routes.get("/health", gauges::health, Access.OPEN);
        routes.beforeMatched(request -> {
            if (!request.routeRoles().contains(Access.OPEN)) {
                guard.checkToken(request);
            }
        });

        RunRoutes runs = new RunRoutes(queue, catalogue, new Submissions(settings));
        Downloads downloads = new Downloads(catalogue);
        routes.get("/metrics", gauges::metrics);
        routes.post("/api/session", guard::signIn);
        routes.post("/api/runs", runs::submit);
        routes.get("/api/runs", runs::list);
        routes.get("/api/runs/{id}", runs::show);
        routes.post("/api/runs/{id}/cancel", runs::cancel);
        routes.post("/api/runs/{id}/resume", runs::resume);
        routes.get("/api/runs/{id}/events", followers::follow);
        routes.get("/api/runs/{id}/events.jsonl", downloads::events);
        routes.get("/api/runs/{id}/params.json", downloads::params);
        routes.get("/api/runs/{id}/summary.json", downloads::summary);
        routes.get("/api/runs/{id}/run.json", downloads::manifest);
        routes.get("/api/runs/{id}/report.html", downloads::report);
        routes.get("/api/runs/{id}/report.json", downloads::reportData);
        routes.get("/api/runs/{id}/export", downloads::export);
    }

    private void admit(Context request) {
        request.header("Content-Security-Policy", "default-src 'self'; base-uri 'none'; frame-ancestors 'none'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-cache");
        guard.checkSource(request);
        if (request.req().getContentLengthLong() > settings.uploadBytes()) {
            throw Upload.tooLarge(settings.uploadBytes());
        }
    }

    private static void refuse(Context request, int status, @Nullable String message) {
        if (status == HttpStatus.TOO_MANY_REQUESTS.getCode()) {
            request.header("Retry-After", "10");
        }
        request.status(status).contentType(JSON).result(Json.line(Json.object().put("error", message)));
    }

    /** A route needs the token unless it says otherwise. */
    private enum Access implements RouteRole {
        OPEN
    }
}
