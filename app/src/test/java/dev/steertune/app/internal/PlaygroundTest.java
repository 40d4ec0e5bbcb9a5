package dev.steertune.app.internal;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.steertune.app.internal.Chromium.role;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaygroundTest {
    private static final String SCENARIO =
            SmallJobs.SCENARIO.formatted("line").replace("center: [4, 0]", "center: [4, 0.2]");

    @TempDir
    static Path folder;

    static Chromium chromium;
    static Path scenario;
    static String report;

    @BeforeAll
    static void tune() throws Exception {
        chromium = new Chromium();
        scenario = Files.writeString(folder.resolve("line.yaml"), SCENARIO);
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "{scenarios: {train: [line.yaml]}, combiners: [context], budget: {episodes: 40}}");
        Cli tuned = Cli.run("tune", job, "--out", folder.resolve("run"), "--store", "none");
        assertThat(tuned.exit()).as(tuned.err()).isZero();
        report = folder.resolve("run/report.html").toUri().toString();
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(chromium.complaints).isEmpty();
    }

    @AfterAll
    static void close() {
        if (chromium != null) {
            chromium.close();
        }
    }

    @Test
    void aSliderChangesThePathAndTheDownloadPlaysTheSameInSimulate() throws Exception {
        try (Page page = chromium.open(report)) {
            Locator outcome = page.locator(".live-after .badge");
            assertThat(outcome).containsText("Done in");
            String before = outcome.textContent();
            Object start = picture(page, "before");
            Object path = picture(page, "after");

            page.locator(".settings summary").first().click();
            role(page, AriaRole.SLIDER, "context.responseTime").press("End");

            assertThat(outcome).not().hasText(before);
            assertThat(picture(page, "after")).isNotEqualTo(path);
            assertThat(picture(page, "before")).isEqualTo(start);

            Path file = folder.resolve("edited.json");
            page.waitForDownload(role(page, AriaRole.LINK, "Download params.json")::click)
                    .saveAs(file);
            Path drawn = folder.resolve("edited.svg");
            assertThat(Cli.run("simulate", scenario, "--params", file, "--picture", drawn)
                            .err())
                    .isEmpty();
            assertThat(drawn).content().contains(">" + outcome.getAttribute("title") + "<");
            assertThat(Cli.run("export", file, "--target", "js", "--out", folder.resolve("js"))
                            .out())
                    .contains("steertune.mjs");
            Path job = Files.writeString(
                    folder.resolve("again.yaml"),
                    "{scenarios: {train: [line.yaml]}, start: edited.json, budget: {episodes: 10}}");
            assertThat(Cli.run("tune", job, "--out", folder.resolve("again"), "--store", "none")
                            .exit())
                    .isZero();

            role(page, AriaRole.COMBOBOX, "Combiner").selectOption("blend");
            assertThat(page.locator(".settings")).containsText("seek.weight");
        }
    }

    @Test
    void theAgentArrivesAtAClickedGoalAndAtOneSetByKeyboardOnAPhone() {
        try (Page page = chromium.open(report)) {
            Locator canvas = role(page, AriaRole.APPLICATION, "Yours");
            Locator outcome = page.locator(".live-after .badge");
            BoundingBox box = canvas.boundingBox();
            canvas.click(new Locator.ClickOptions().setPosition(0.3 * box.width, 0.3 * box.height));
            assertThat(outcome).containsText("Arrived in");

            role(page, AriaRole.BUTTON, "Reset scenario").click();
            assertThat(outcome).containsText("Done in");
            Chromium.assertSound(page);
            page.setViewportSize(360, 740);
            List.of("Shift+ArrowLeft", "Shift+ArrowLeft", "ArrowUp", "Enter").forEach(canvas::press);
            assertThat(outcome).containsText("Arrived in");

            role(page, AriaRole.RADIO, "Agents").check();
            role(page, AriaRole.COMBOBOX, "Agents to add").selectOption("10");
            canvas.click(new Locator.ClickOptions().setPosition(0.9 * canvas.boundingBox().width, 40));
            assertThat(outcome).containsText("of 11 done");
            role(page, AriaRole.RADIO, "Player").check();
            canvas.press("Enter");
            assertThat(outcome).containsText("Chasing the player");
        }
    }

    @Test
    void theDashboardOpensAScenarioBeforeTuningAndTunesFromTheEditedValues() throws Exception {
        try (Served service = Served.here(folder.resolve("served"), Optional.empty());
                Page page = chromium.open(service.url())) {
            role(page, AriaRole.LINK, "New job").first().click();
            page.locator("textarea").fill(SCENARIO);
            page.getByLabel("Episodes").fill("20");
            role(page, AriaRole.BUTTON, "Open in the playground").click();
            for (String margin : List.of("0.0625", "0.125")) {
                page.locator(".settings").waitFor();
                page.locator(".settings details").evaluateAll("all => all.forEach(each => each.open = true)");
                Locator typed = role(page, AriaRole.SPINBUTTON, "safety.margin, exactly");
                typed.fill(margin);
                typed.press("Enter");
                String address = page.url();
                role(page, AriaRole.BUTTON, "Tune from here").click();
                page.waitForCondition(() -> !page.url().equals(address));
                assertThat(page.locator(".verdict .facts")).containsText(runOf(page));

                JsonNode manifest =
                        service.get("/api/runs/" + runOf(page) + "/run.json").json();
                assertThat(manifest.at("/start/controllers/default/safety/margin")
                                .asText())
                        .isEqualTo(margin);
            }
        }
    }

    private static String runOf(Page page) {
        return page.url().replaceAll(".*/", "");
    }

    private static Object picture(Page page, String side) {
        return page.locator(".live-" + side + " .field-of-play").evaluate("canvas => canvas.toDataURL()");
    }
}
