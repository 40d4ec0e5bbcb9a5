package dev.steertune.results.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunRecord;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.results.internal.export.ExportTarget;
import dev.steertune.results.internal.report.Markup;
import dev.steertune.results.internal.report.ReplaySet;
import dev.steertune.results.internal.report.TrajectoryPicture;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Json;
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

    private static final int FORMAT = 1;
    private static final Pattern IMPORT = Pattern.compile("(?m)^(import [^;]* from \")\\./([\\w-]+\\.js)\"");

    private Report() {}

    /**
     * What the page shows, as JSON; {@code web/types.d.ts} describes it.
     *
     * @param reference the RUN argument for the commands that the page suggests
     */
    public static String data(RunRecord run, String reference) {
        Manifest manifest = run.manifest();
        ScenarioSets<Manifest.Input> scenarios = manifest.scenarios();
        ObjectNode data = Json.object()
                .put("format", FORMAT)
                .put("reference", reference)
                .put("created", manifest.created())
                .put("version", manifest.version())
                .put("seed", Long.toString(manifest.seed()))
                .put("ownStart", manifest.start() != null);
        data.putObject("scenarios")
                .put("train", scenarios.train().size())
                .put("validation", scenarios.validation().size())
                .put("test", scenarios.test().size());
        ExportTarget.suiting(manifest.engine()).stream()
                .map(ExportTarget::toString)
                .forEach(data.putArray("targets")::add);
        JsonNode summary = StoredJson.toJson(run.summary()).deepCopy();
        for (JsonNode value : summary.findValues("network")) {
            // A game's own parameter or metric may have this name too.
            if (value instanceof ObjectNode network) {
                network.remove("layers");
            }
        }
        data.set("summary", summary);
        data.set("replays", ReplaySet.of(run));
        return Json.line(data);
    }

    public static String html(RunRecord run, String reference) {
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

    /** The one style sheet that the modules need. */
    public static String styles() {
        return Markup.resource(UPLOT + "dist/uPlot.min.css")
                + Stream.of("theme", "controls", "report", "replay")
                        .map(sheet -> Markup.resource(WEB + sheet + ".css"))
                        .collect(Collectors.joining());
    }

    /** A module and all that it imports, as data URLs. Those have no folder, so they find each other by bare names. */
    private static void gather(String module, ObjectNode modules) {
        Matcher imports = IMPORT.matcher(Markup.resource(WEB + module));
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
