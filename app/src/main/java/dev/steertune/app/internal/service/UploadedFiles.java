package dev.steertune.app.internal.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.io.FileWarnings;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jspecify.annotations.Nullable;

/**
 * The files that came with a request, as a file system of their own.
 *
 * <p>This keeps a job away from the machine's files. Every path in a job or a level is resolved against the file that
 * contains it, and no path leaves a zip file system, whether by {@code ..}, a leading slash or a link.
 */
final class UploadedFiles implements AutoCloseable {
    static final int MAX_FILES = 20_000;

    private static final String JOB = "job.yaml";

    private final Path archive = Files.createTempFile("steertune-upload", ".zip");
    private final List<String> names = new ArrayList<>();
    private final long limit;
    private long unpacked;
    private @Nullable String job;
    private @Nullable String start;

    UploadedFiles(long limit) throws IOException {
        this.limit = limit;
    }

    static HttpStatusException tooLarge(long limit) {
        return new HttpStatusException(
                HttpStatus.CONTENT_TOO_LARGE,
                "the upload is over the limit of " + (limit >> 20) + " MB, packed or unpacked;"
                        + " send fewer scenarios, or start the service with a higher --max-upload");
    }

    /** Takes a form's files, a zip file, or a job's own text. */
    void receive(Context request) throws IOException {
        job = request.queryParam("job");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            if (request.isMultipartFormData()) {
                addParts(request, zip);
            } else {
                addBody(request, zip);
            }
        } catch (ZipException | EOFException e) {
            throw new InputException(
                    "the upload's files cannot be unpacked (" + Objects.toString(e.getMessage(), "it is cut short")
                            + "); send a whole zip file, with names in UTF-8 and each name once",
                    e);
        }
    }

    /** Reads the job, and the form's field {@code start}. The files that they name can be read only during the call. */
    <T> T withJob(BiFunction<Job, Optional<Node>, T> use, Consumer<String> warnings) throws IOException {
        String name = job == null ? likelyJob() : plain(job);
        try (FileSystem files = FileSystems.newFileSystem(archive)) {
            FileWarnings notices = FileWarnings.listen(files, warnings);
            try (notices) {
                return use.apply(
                        readJob(files, name),
                        Optional.ofNullable(start).map(file -> Documents.read(files.getPath(plain(file)))));
            }
        }
    }

    /** A scenario that is sent in place of a job stands for the job that tunes on it alone. */
    private static Job readJob(FileSystem files, String name) {
        Path file = files.getPath(name);
        Node document = Documents.read(file);
        if (!document.isMap() || !document.has("agents") || document.has("scenarios")) {
            return Job.of(document);
        }
        ObjectNode job = Json.object();
        job.putObject("scenarios").putArray("train").add(String.valueOf(file.getFileName()));
        document.get("name").optional(Node::text).ifPresent(title -> job.put("name", title));
        return Job.of(Documents.parse(Json.line(job), name, file.resolveSibling("")));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(archive);
    }

    private void addParts(Context request, ZipOutputStream zip) throws IOException {
        for (Part part : parts(request)) {
            boolean isJob = "job".equals(part.getName());
            String name = Objects.requireNonNullElse(part.getSubmittedFileName(), isJob ? JOB : "");
            if ("zip".equals(part.getName())) {
                addZip(part, zip);
                continue;
            }
            if (name.isEmpty()) {
                throw new InputException(
                        "the form's field '" + part.getName() + "' is no file; put options in the URL");
            }
            try (InputStream content = part.getInputStream()) {
                add(name, content, zip);
            }
            start = "start".equals(part.getName()) ? name : start;
            job = isJob ? name : job;
        }
    }

    private void addZip(Part part, ZipOutputStream zip) throws IOException {
        Path packed = Files.createTempFile("steertune-body", null);
        try (InputStream content = part.getInputStream()) {
            Files.copy(content, packed, StandardCopyOption.REPLACE_EXISTING);
            addEntries(packed, zip);
        } finally {
            Files.deleteIfExists(packed);
        }
    }

    private Collection<Part> parts(Context request) throws IOException {
        request.attribute(
                ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                new MultipartConfigElement(System.getProperty("java.io.tmpdir"), limit, limit, 1 << 16));
        try {
            return request.req().getParts();
        } catch (ServletException | IllegalStateException e) {
            // The rest of the body stays unread, so the client must not count on this connection.
            request.header("Connection", "close");
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            if (String.valueOf(cause.getMessage()).contains("exceeded")) {
                throw tooLarge(limit);
            }
            throw new InputException(
                    "the form cannot be read"
                            + (cause instanceof NullPointerException ? "" : " (" + cause.getMessage() + ")")
                            + "; send it again, with a name for each part",
                    e);
        }
    }

    private void addBody(Context request, ZipOutputStream zip) throws IOException {
        Path body = Files.createTempFile("steertune-body", null);
        try {
            try (OutputStream out = Files.newOutputStream(body)) {
                copy(request.req().getInputStream(), out, limit);
            }
            try (InputStream content = Files.newInputStream(body)) {
                if (content.read() == 'P' && content.read() == 'K') {
                    addEntries(body, zip);
                    return;
                }
            }
            boolean isJson = String.valueOf(request.contentType()).contains("json");
            try (InputStream content = Files.newInputStream(body)) {
                add(isJson ? "job.json" : JOB, content, zip);
            }
        } finally {
            Files.deleteIfExists(body);
        }
    }

    private void addEntries(Path body, ZipOutputStream zip) throws IOException {
        try (ZipFile sent = new ZipFile(body.toFile())) {
            for (ZipEntry entry : Collections.list(sent.entries())) {
                if (!entry.getName().matches("(?s).*[/\\\\]|__MACOSX/.*")) {
                    try (InputStream content = sent.getInputStream(entry)) {
                        add(entry.getName(), content, zip);
                    }
                }
            }
        }
    }

    private void add(String name, InputStream content, ZipOutputStream zip) throws IOException {
        if (names.size() == MAX_FILES) {
            throw new HttpStatusException(
                    HttpStatus.CONTENT_TOO_LARGE, "the upload has over " + MAX_FILES + " files; send fewer");
        }
        names.add(plain(name));
        zip.putNextEntry(new ZipEntry(plain(name)));
        unpacked += copy(content, zip, limit - unpacked);
    }

    /** Counts what really comes, whatever size a header or a zip entry claims. */
    private long copy(InputStream in, OutputStream out, long most) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            if (total > most) {
                throw tooLarge(limit);
            }
            out.write(buffer, 0, count);
        }
        return total;
    }

    private String likelyJob() {
        List<String> others = names.stream().filter(name -> !name.equals(start)).toList();
        List<String> jobs = others.size() == 1
                ? others
                : others.stream()
                        .filter(name -> name.matches("(?is)(.*/)?job\\.(ya?ml|json)"))
                        .toList();
        if (jobs.size() != 1) {
            throw new InputException("the upload has " + (jobs.isEmpty() ? "no file" : "several files")
                    + " called job.yaml; say which file is the job, as in ?job=jobs/caves.yaml");
        }
        return jobs.get(0);
    }

    private static String plain(String name) {
        String plain = name.replace('\\', '/').replaceFirst("^(\\./)+", "");
        if (plain.length() > 1000 || plain.matches("(?s)(.*/)?\\.{0,2}(/.*)?|.*\\p{Cntrl}.*")) {
            throw new InputException("the upload has a file called '" + name + "'; give each file a path inside the"
                    + " upload, with no '..' and no leading slash");
        }
        return plain;
    }
}
