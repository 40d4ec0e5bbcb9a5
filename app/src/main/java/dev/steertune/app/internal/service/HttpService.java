package dev.steertune.app.internal.service;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.steertune.results.spi.Report;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.security.RouteRole;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Objects;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** Tuning over HTTP: the API that {@code openapi.yaml} describes, and the dashboard. */
public final class HttpService implements AutoCloseable {
    /** For all that is not a follower or an upload, each of which keeps a thread. */
    private static final int SPARE_THREADS = 64;

    private static final String JSON = "application/json; charset=utf-8";

    private final ServiceSettings settings;
    private final AccessControl access;
    private final FileChannel lock;
    private final JobQueue queue;
    private final RunIndex index;
    private final SseRoute sse;
    private final MonitoringRoutes monitoring;
    private final Javalin server;

    private HttpService(ServiceSettings settings) throws IOException {
        this.settings = settings;
        access = new AccessControl(settings);
        lock = FileChannel.open(
                Files.createDirectories(QueueEntry.folderIn(settings.runs())).resolve("lock"), CREATE, WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new InputException(
                    settings.runs() + ": another service keeps its runs here; stop it, or give --runs another folder");
        }
        queue = new JobQueue(settings);
        index = new RunIndex(queue, settings);
        sse = new SseRoute(index);
        monitoring = new MonitoringRoutes(settings, queue, index, sse);
        server = Javalin.create(this::configure);
    }

    /** Returns once it listens. */
    public static HttpService start(ServiceSettings settings) throws IOException {
        HttpService service = new HttpService(settings);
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
        sse.close();
        server.stop();
        queue.close();
        index.close();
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
        config.jetty.threadPool = new QueuedThreadPool(SseRoute.MAX_CLIENTS + settings.queue() + SPARE_THREADS);
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormKeys(UploadedFiles.MAX_FILES + 1));
        config.http.defaultContentType = JSON;
        config.http.prefer405over404 = true;
        config.requestLogger.http((request, millis) -> monitoring.answered(request.statusCode()));
        config.routes.before(this::admit);
        route(config.routes);
        config.routes.exception(
                HttpStatusException.class, (e, request) -> sendError(request, e.status.getCode(), e.getMessage()));
        config.routes.exception(InputException.class, (e, request) -> sendError(request, 400, e.getMessage()));
        config.routes.exception(
                HttpResponseException.class,
                (e, request) ->
                        sendError(request, e.getStatus(), e.getMessage() + "; /api/openapi.json describes the API"));
        config.routes.exception(Exception.class, (e, request) -> {
            settings.log().accept("warning: " + request.method() + " " + request.path() + " failed: " + e);
            sendError(request, 500, "the service failed (" + Objects.requireNonNullElse(e.getMessage(), e) + ")");
        });
    }

    private void route(RoutesConfig routes) {
        get(routes, "/", StaticFiles::index, Access.OPEN);
        get(routes, "/assets/shared.css", StaticFiles::reportStyles, Access.OPEN);
        get(routes, "/assets/" + Report.RUNTIME_MODULE, StaticFiles::runtime, Access.OPEN);
        get(routes, "/assets/{name}", StaticFiles::file, Access.OPEN);
        get(routes, "/api/openapi.json", StaticFiles::openApi, Access.OPEN);
        get(routes, "/health", monitoring::health, Access.OPEN);
        routes.beforeMatched(request -> {
            if (!request.routeRoles().contains(Access.OPEN)) {
                access.checkToken(request);
            }
        });

        RunRoutes runs = new RunRoutes(queue, index, new SubmissionReader(settings));
        DownloadRoutes downloads = new DownloadRoutes(index);
        get(routes, "/metrics", monitoring::metrics);
        routes.post("/api/session", access::signIn);
        routes.post("/api/runs", runs::submit);
        get(routes, "/api/runs", runs::list);
        get(routes, "/api/runs/{id}", runs::show);
        routes.post("/api/runs/{id}/cancel", runs::cancel);
        routes.post("/api/runs/{id}/resume", runs::resume);
        routes.post("/api/runs/{id}/tune", runs::tuneFrom);
        routes.post("/api/playground", runs::playground);
        get(routes, "/api/comparison.json", downloads::comparison);
        get(routes, "/api/runs/{id}/events", sse::follow);
        get(routes, "/api/runs/{id}/events.jsonl", downloads::events);
        get(routes, "/api/runs/{id}/params.json", downloads::params);
        get(routes, "/api/runs/{id}/summary.json", downloads::summary);
        get(routes, "/api/runs/{id}/run.json", downloads::manifest);
        get(routes, "/api/runs/{id}/report.html", downloads::report);
        get(routes, "/api/runs/{id}/report.json", downloads::reportData);
        get(routes, "/api/runs/{id}/export", downloads::export);
    }

    /** Without a HEAD route of its own, Javalin answers 200 to any path that matches. Jetty leaves out the body. */
    private static void get(RoutesConfig routes, String path, Handler handler, RouteRole... roles) {
        routes.get(path, handler, roles);
        routes.head(path, handler, roles);
    }

    /** Javalin decodes the query with this charset, and would fail with a server error. */
    private static void checkCharset(Context request) {
        try {
            Charset.forName(Objects.requireNonNullElse(request.characterEncoding(), "UTF-8"));
        } catch (IllegalArgumentException e) {
            throw new HttpStatusException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "the charset in Content-Type is unknown; send UTF-8, or leave it out");
        }
    }

    private void admit(Context request) {
        request.header("Content-Security-Policy", "default-src 'self'; base-uri 'none'; frame-ancestors 'none'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-cache");
        access.checkSource(request);
        checkCharset(request);
        if (request.req().getContentLengthLong() > settings.uploadBytes()) {
            throw UploadedFiles.tooLarge(settings.uploadBytes());
        }
    }

    private static void sendError(Context request, int status, @Nullable String message) {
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
