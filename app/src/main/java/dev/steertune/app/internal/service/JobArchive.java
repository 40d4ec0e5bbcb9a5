package dev.steertune.app.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Scenario;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Packs a job as a zip for a service. The job is read here, so errors name the user's own files. Only the resolved
 * scenarios are sent, and no level, tileset or other file near them.
 */
final class JobArchive {
    private JobArchive() {}

    static byte[] of(Job job) throws IOException {
        SubmissionReader.refuseCommands(job.document());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TuningProblem problem = TuningProblem.open(job);
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ObjectNode json = (ObjectNode) job.document().toJson();
            json.put("name", job.name()).put("seed", job.seed()).set("budget", StoredJson.toJson(job.budget()));
            ObjectNode sets = json.putObject("scenarios");
            add("train", problem.scenarios().train(), sets, zip);
            add("validation", problem.scenarios().validation(), sets, zip);
            add("test", problem.scenarios().test(), sets, zip);
            if (problem.start().isPresent()) {
                json.put("start", add("start.json", Json.line(problem.start().toJson()), zip));
            }
            add("job.json", Json.line(json), zip);
        }
        return bytes.toByteArray();
    }

    private static void add(String set, List<Scenario> scenarios, ObjectNode sets, ZipOutputStream zip)
            throws IOException {
        for (int i = 0; i < scenarios.size(); i++) {
            sets.withArrayProperty(set)
                    .add(add(set + "/" + i + ".json", scenarios.get(i).json(), zip));
        }
    }

    private static String add(String name, String text, ZipOutputStream zip) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(text.getBytes(UTF_8));
        return name;
    }
}
