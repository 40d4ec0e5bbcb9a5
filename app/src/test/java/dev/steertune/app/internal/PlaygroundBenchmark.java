package dev.steertune.app.internal;

import static dev.steertune.app.internal.Chromium.role;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The playground's frame rate with 200 agents on each side, which cross each other among pillars. Run it by name. */
class PlaygroundBenchmark {
    private static final String CROWDS = """
            timeStep: 0.0166667
            timeLimit: 20
            obstacles: [{type: circle, center: [20, 6], radius: 2}, {type: circle, center: [20, 14], radius: 2}]
            agents:
              - count: 100
                spawn: {min: [0, 0], max: [14, 20]}
                body: &body {radius: 0.3, maxSpeed: 3, maxAcceleration: 12}
                route: {waypoints: [[40, 10]], tolerance: 6, plan: true}
              - count: 100
                spawn: {min: [26, 0], max: [40, 20]}
                body: *body
                route: {waypoints: [[0, 10]], tolerance: 6, plan: true}
            """;
    private static final String COUNT_FRAMES = """
            until => new Promise(done => {
              const clock = document.querySelector(".clock-live");
              const begin = performance.now();
              let frames = 0;
              const count = () => {
                frames++;
                if (parseFloat(clock.textContent) < until) requestAnimationFrame(count);
                else done([frames, (performance.now() - begin) / 1000]);
              };
              requestAnimationFrame(count);
            })""";
    private static final int WARM_UP_SECONDS = 2;
    private static final int SECONDS = 5;

    @TempDir
    Path folder;

    @Test
    void framesASecond() throws Exception {
        try (Chromium chromium = new Chromium();
                Served service = Served.here(folder, Optional.empty());
                Page page = chromium.open(service.url())) {
            role(page, AriaRole.LINK, "New job").first().click();
            page.locator("textarea").fill(CROWDS);
            role(page, AriaRole.BUTTON, "Open in the playground").click();
            role(page, AriaRole.BUTTON, "Run").click();
            CDPSession session = page.context().newCDPSession(page);
            JsonObject cpuTime = new JsonObject();
            cpuTime.addProperty("timeDomain", "threadTicks");
            session.send("Performance.enable", cpuTime);
            page.evaluate(COUNT_FRAMES, WARM_UP_SECONDS);
            double before = cpuSeconds(session);
            List<?> counted = (List<?>) page.evaluate(COUNT_FRAMES, WARM_UP_SECONDS + SECONDS);
            double cpu = cpuSeconds(session) - before;
            double frames = ((Number) counted.get(0)).doubleValue();
            double seconds = ((Number) counted.get(1)).doubleValue();
            System.out.printf(
                    Locale.ROOT,
                    "%.1f frames a second, at %.2f of real time; the page's thread takes %.1f ms of CPU a frame%n",
                    frames / seconds,
                    SECONDS / seconds,
                    1000 * cpu / frames);
        }
    }

    private static double cpuSeconds(CDPSession session) {
        return session.send("Performance.getMetrics").getAsJsonArray("metrics").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(metric -> metric.get("name").getAsString().equals("TaskDuration"))
                .mapToDouble(metric -> metric.get("value").getAsDouble())
                .sum();
    }
}
