package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Jobs that take a moment, for the tests of reports and the service. */
final class SmallJobs {
    static final String HOSTILE = "</script><img src=x onerror=alert(1)>";

    static final String GENERATED = """
            name: fields
            scenarios: {train: [{generate: obstacle-field, count: 3}]}
            combiners: [blend]
            budget: {episodes: 60}
            """;

    /** Still running long after any test has ended. */
    static final String ENDLESS = GENERATED.replace("episodes: 60", "episodes: 100000000");

    /** Seeking alone goes straight: it takes the pick-up at 1.5 and touches the obstacle with its centre at 3.25. */
    static final String SCENARIO = """
            name: '%s'
            timeStep: 0.05
            timeLimit: 12
            obstacles: [{type: circle, center: [4, 0], radius: 0.5}]
            pickups: [{at: [2, 0], radius: 0.25}]
            onCollision: pass
            agents:
              - start: [0, 0]
                body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
                route: {waypoints: [[8, 0]], tolerance: 0.5}
            """;

    /** The job and two of its scenarios have a hostile name. One of those is too short for anything to succeed. */
    static final Map<String, String> FILES = Map.of(
            "jobs/job.yaml",
            """
            name: '%s'
            scenarios:
              train: [../levels/*.yaml, {generate: pickup-course, count: 2}]
              test: [../short.yaml]
            start: ../start.yaml
            combiners: [context, blend]
            budget: {episodes: 400}
            """.formatted(HOSTILE),
            "levels/straight.yaml",
            SCENARIO.formatted(HOSTILE),
            "short.yaml",
            SCENARIO.formatted(HOSTILE + " short").replace("timeLimit: 12", "timeLimit: 3"),
            "start.yaml",
            "controllers: {default: {combiner: {type: blend}, behaviours: [{type: seek}]}}");

    private SmallJobs() {}

    /** Writes {@link #FILES}, and gives the job. */
    static Path write(Path folder) throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return folder.resolve("jobs/job.yaml");
    }

    /** Writes a game in sh that notes each of its starts in {@code starts}, and gives the job. It never wins. */
    static Path external(Path folder) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve("game.sh"), """
                echo >>starts
                while read -r line; do
                  case $line in
                    *cave*) echo '{"success": false, "ending": "eaten"}' ;;
                    *crash*) exit 3 ;;
                    *) echo '{"success": false}' ;;
                  esac
                done
                """);
        // A policy has a key named network too, which a report treats apart.
        return Files.writeString(folder.resolve("job.yaml"), """
                engine: external
                command: [sh, game.sh]
                usesSeed: false
                parameters: {network: {min: 1, max: 5}}
                metrics: {success: higher}
                scenarios: {train: [cave, pit], test: [crash]}
                budget: {episodes: 20}
                """);
    }

    static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
