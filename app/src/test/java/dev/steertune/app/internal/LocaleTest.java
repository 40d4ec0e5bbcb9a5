package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line sets a locale of its own, but a program that calls us keeps its user's, as these tests do. */
class LocaleTest {
    @TempDir
    Path folder;

    @Test
    void germanAndTurkishChangeNoOutput() throws IOException {
        Locale usual = Locale.getDefault();
        try {
            Map<String, String> plain = outputs("en-US");
            assertThat(plain).hasSizeGreaterThan(30);
            for (String language : List.of("de-DE", "tr-TR")) {
                Map<String, String> outputs = outputs(language);
                assertThat(outputs.keySet()).isEqualTo(plain.keySet());
                outputs.forEach((name, text) -> assertThat(text.lines())
                        .as("%s in %s", name, language)
                        .containsExactlyElementsOf(plain.get(name).lines().toList()));
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    private Map<String, String> outputs(String language) throws IOException {
        Locale.setDefault(Locale.forLanguageTag(language));
        Path out = Files.createDirectory(folder.resolve(language));
        Path samples = Samples.copyTo(folder.resolve("samples"));
        Path run = samples.resolve("run");
        // Capitals, since a Turkish I has no dot in lower case.
        Path scenario = Files.writeString(
                folder.resolve("LOUD.YAML"),
                Files.readString(samples.resolve("scenario.yaml")).toUpperCase(Locale.ROOT));
        List<List<Object>> commands = List.of(
                List.of("describe"),
                List.of("init", out.resolve("new")),
                List.of(
                        "import",
                        folder.resolve("samples/levels/yard.tmx"),
                        "--routes",
                        2,
                        "--collision",
                        "THINGS",
                        "--out",
                        out.resolve("level")),
                List.of(
                        "simulate",
                        scenario,
                        "--params",
                        samples.resolve("parameters.yaml"),
                        "--trace",
                        out,
                        "--picture",
                        out.resolve("paths.svg")),
                List.of(
                        "tune",
                        samples.resolve("gdx-ai-job.yaml"),
                        "--episodes",
                        10,
                        "--out",
                        out.resolve("run"),
                        "--store",
                        "none"),
                List.of("export", folder.resolve("en-US/run"), "--target", "GDX-AI", "--out", out.resolve("gdx")),
                List.of("export", run, "--target", "java", "--out", out.resolve("java")),
                List.of("export", run, "--target", "csharp", "--out", out.resolve("csharp")),
                List.of("export", run, "--target", "js", "--out", out.resolve("js")),
                List.of("report", run, "--out", out.resolve("report.html")),
                List.of("runs", "show", run, "--store", samples.resolve("store.db")),
                List.of("runs", "list", "--csv", "--store", samples.resolve("store.db")),
                List.of("resume", run, "--store", "none"));
        Map<String, String> outputs = new TreeMap<>();
        for (List<Object> command : commands) {
            Cli cli = Cli.run(command.toArray());
            assertThat(cli.exit()).as(cli.err()).isZero();
            outputs.put(
                    "command " + outputs.size(),
                    cli.out().replace(language, "").replaceFirst("episodes in \\d+\\.\\d s", ""));
        }
        for (Path file : Samples.filesIn(out)) {
            String name = out.relativize(file).toString();
            if (!name.matches("run.(run.json|summary.json|events.jsonl|report.html)|.*\\.jar")) {
                outputs.put(name, Files.readString(file));
            }
        }
        return outputs;
    }
}
