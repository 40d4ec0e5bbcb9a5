package dev.steertune.results.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.internal.export.ExportTarget;
import dev.steertune.results.internal.report.Markup;
import dev.steertune.results.internal.report.PlaygroundData;
import dev.steertune.results.internal.report.ReplaySet;
import dev.steertune.results.internal.report.TrajectoryPicture;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A finished run as one page that needs no other file. The page is its data and the ES modules in {@code web/}, which
 * the dashboard uses too.
 */
public final class Report {
    /** Where the modules lie on the class path. */
    public static final String WEB = "/dev/steertune/results/internal/report/web/";
    /** The plot library's webjar. */
    public static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    /** The JavaScript runtime of the exports, and the name by which the playground imports it. */
    private static final String RUNTIME = "/dev/steertune/results/internal/export/js/runtime.mjs";

    public static final String RUNTIME_MODULE = "runtime.js";

    private static final int FORMAT = 1;
    private static final Pattern IMPORT = Pattern.compile("(?m)^(import [^;]* from \")\\./([\\w-]+\\.js)\"");

    private Report() {}

    /**
     * What the page shows, as JSON; {@code web/types.d.ts} describes it.
     *
     * @param reference the RUN argument for the commands that the page suggests
     */
    public static String data(FinishedRun run, String reference) {
        Manifest manifest = run.manifest();
        ScenarioSets<Manifest.Input> scenarios = manifest.scenarios();
        ObjectNode data = Json.object()
                .put("format", FORMAT)
                .put("reference", reference)
                .put("created", manifest.created())
                .put("version", manifest.version())
                .put("seed", Long.toString(manifest.seed()));
        data.putObject("scenarios")
                .put("train", scenarios.train().size())
                .put("validation", scenarios.validation().size())
                .put("test", scenarios.test().size());
        ExportTarget.suiting(manifest.engine()).stream()
                .map(ExportTarget::toString)
                .forEach(data.putArray("targets")::add);
        data.set("summary", summary(run));
        data.set("verdict", verdict(run));
        data.set("failures", StoredJson.toJson(ExplainedFailure.listFor(run, Summary.MAX_FAILURES)));
        ReplaySet replays = ReplaySet.of(run);
        data.set("replays", replays.toJson());
        data.set("playground", PlaygroundData.of(run, replays.entries()));
        return Json.line(data);
    }

    /** What the page that compares runs shows, as JSON. Each run goes by its label. */
    public static String comparison(List<FinishedRun> runs, List<String> labels) {
        ObjectNode data = Json.object().put("format", FORMAT);
        for (int i = 0; i < runs.size(); i++) {
            FinishedRun run = runs.get(i);
            ObjectNode json = data.withArrayProperty("runs").addObject().put("label", labels.get(i));
            json.put("created", run.manifest().created())
                    .put("seed", Long.toString(run.manifest().seed()));
            json.put("measuredOn", scenarioHash(run.manifest()));
            json.set("summary", summary(run));
        }
        return Json.line(data.set("replays", ReplaySet.ofWinners(runs).toJson()));
    }

    /** Equal for runs whose figures come from the same scenarios. */
    public static String scenarioHash(Manifest manifest) {
        List<Manifest.Input> test = manifest.scenarios().test();
        return Json.hash((test.isEmpty() ? manifest.scenarios().train() : test)
                .stream().map(Manifest.Input::hash).sorted().collect(Collectors.joining()));
    }

    /** What the playground shows of a job of the built-in engine, before any tuning. */
    public static String playground(TuningProblem job) {
        SearchSpace first = job.spaces().get(0);
        return Json.line(PlaygroundData.untuned(job.scenarios(), first.name(), first.startFile()));
    }

    private static ObjectNode verdict(FinishedRun run) {
        Verdict verdict = Verdict.of(run);
        ObjectNode json = ((ObjectNode) StoredJson.toJson(verdict))
                .put("kind", Json.nameOf(verdict.kind()))
                .put("start", Verdict.startName(run))
                .put("measuredOn", Verdict.measuredOn(run))
                .put("score", Verdict.scoreMeaning(run.summary()));
        ArrayNode changes = json.putArray("changes");
        MetricChange.listFor(run.summary()).forEach(change -> changes.add(change.toJson()));
        return json;
    }

    private static JsonNode summary(FinishedRun run) {
        JsonNode summary = StoredJson.toJson(run.summary()).deepCopy();
        for (JsonNode value : summary.findValues("network")) {
            // A game's own parameter or metric may have this name too.
            if (value instanceof ObjectNode network) {
                network.remove("layers");
            }
        }
        return summary;
    }

    public static String html(FinishedRun run, String reference) {
        return html(run.summary().name(), data(run, reference));
    }

    public static String html(String name, String data) {
        ObjectNode modules = Json.object();
        gather("page.js", modules);
        String importMap = Json.line(Json.object().set("imports", modules));
        String importMapHash = Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Json.hash(importMap)));
        return Markup.format(
                Markup.resource("report.html"),
                importMapHash,
                Markup.escape(name),
                styles(),
                // In JSON a '<' can only stand in a string, where its escape keeps it from closing the script element.
                data.replace("<", "\\u003c"),
                Markup.resource(UPLOT + "LICENSE"),
                url(Markup.resource(UPLOT + "dist/uPlot.iife.min.js")),
                importMap,
                url("import \"page.js\";"));
    }

    /** Plays one episode of each scenario, and draws the paths as an SVG. */
    public static String picture(List<PreparedScenario> scenarios, SteeringFactory steeringFactory, long seed) {
        return TrajectoryPicture.of(scenarios, steeringFactory, seed);
    }

    /** As {@link #picture}, with two episodes of each scenario side by side. */
    public static String pictureBeforeAndAfter(
            List<PreparedScenario> scenarios, SteeringFactory before, SteeringFactory after, long seed) {
        return TrajectoryPicture.beforeAndAfter(scenarios, before, after, seed);
    }

    /** The text of the module {@link #RUNTIME_MODULE}. */
    public static String runtime() {
        return Markup.resource(RUNTIME);
    }

    /** The one style sheet that the modules need. */
    public static String styles() {
        return Markup.resource(UPLOT + "dist/uPlot.min.css")
                + Stream.of("theme", "controls", "report", "replay", "playground")
                        .map(sheet -> Markup.resource(WEB + sheet + ".css"))
                        .collect(Collectors.joining());
    }

    /** A module and all that it imports, as data URLs. Those have no folder, so they find each other by bare names. */
    private static void gather(String module, ObjectNode modules) {
        Matcher imports = IMPORT.matcher(module.equals(RUNTIME_MODULE) ? runtime() : Markup.resource(WEB + module));
        modules.put(module, url(imports.replaceAll("$1$2\"")));
        for (imports.reset(); imports.find(); ) {
            if (!modules.has(imports.group(2))) {
                gather(imports.group(2), modules);
            }
        }
    }

    private static String url(String script) {
        return "data:text/javascript;charset=utf-8;base64,"
                + Base64.getEncoder().encodeToString(script.getBytes(UTF_8));
    }
}
