package dev.steertune.app.internal.service;

import dev.steertune.results.spi.Report;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.TextFiles;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The dashboard's files and the API's description, from the class path. */
final class StaticFiles {
    /** The dashboard's modules and the report's are served as one folder. */
    private static final List<String> FOLDERS = List.of("web/", Report.WEB, Report.UPLOT + "dist/", "examples/");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html",
            "js", "text/javascript",
            "css", "text/css",
            "svg", "image/svg+xml",
            "yaml", "text/plain");

    private StaticFiles() {}

    static void index(Context request) throws IOException {
        send(request, "index.html");
    }

    static void file(Context request) throws IOException {
        send(request, request.pathParam("name"));
    }

    static void reportStyles(Context request) {
        request.contentType("text/css; charset=utf-8").result(Report.styles());
    }

    static void runtime(Context request) {
        request.contentType("text/javascript; charset=utf-8").result(Report.runtime());
    }

    static void openApi(Context request) throws IOException {
        String name = "openapi.yaml";
        String text = TextFiles.decode(read(List.of(""), name), name);
        request.result(Json.pretty(Documents.parse(text, name, Path.of("")).toJson()));
    }

    private static void send(Context request, String name) throws IOException {
        String type = name.matches("\\w[\\w.-]*") ? TYPES.get(name.substring(name.lastIndexOf('.') + 1)) : null;
        byte[] content = read(type == null ? List.of() : FOLDERS, name);
        request.contentType(type + "; charset=utf-8").result(content);
    }

    private static byte[] read(List<String> folders, String name) throws IOException {
        for (String folder : folders) {
            try (InputStream content = StaticFiles.class.getResourceAsStream(folder + name)) {
                if (content != null) {
                    return content.readAllBytes();
                }
            }
        }
        throw new HttpStatusException(HttpStatus.NOT_FOUND, "the dashboard has no such file");
    }
}
