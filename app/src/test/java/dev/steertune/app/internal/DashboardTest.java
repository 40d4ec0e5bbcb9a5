package dev.steertune.app.internal;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.steertune.app.internal.Chromium.role;
import static dev.steertune.app.internal.SmallJobs.HOSTILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DashboardTest {
    static Chromium chromium;

    @TempDir
    Path folder;

    @BeforeAll
    static void launch() {
        chromium = new Chromium();
    }

    @BeforeEach
    void forget() {
        chromium.complaints.clear();
    }

    @AfterAll
    static void close() {
        if (chromium != null) {
            chromium.close();
        }
    }

    @Test
    void warningsAboutAJobAreShownBeforeItsRun() throws Exception {
        try (Served service = Served.here(folder, Optional.empty());
                Page page = chromium.open(service.url())) {
            role(page, AriaRole.LINK, "New job").first().click();
            String body = "body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6, maxTurnRate: 90}";
            page.locator("textarea").fill(SmallJobs.GENERATED.replace("count: 3", "count: 1, " + body));
            role(page, AriaRole.BUTTON, "Start").click();
            assertThat(page.getByRole(AriaRole.ALERT)).containsText("maxTurnRate does not slow a point mass");
            Chromium.assertSound(page);
            role(page, AriaRole.LINK, "Go to the run").click();
            assertThat(role(page, AriaRole.COMBOBOX, "Export as")).isVisible();
        }
        assertThat(chromium.complaints).isEmpty();
    }

    @Test
    void jobsAreSubmittedFinishAreExportedAndCompared() throws Exception {
        SmallJobs.write(folder.resolve("game"));
        // No job, though it begins like one. A careless pattern takes for ever over the rule.
        Files.writeString(folder.resolve("game/menu.yaml"), "scenarios:\n  " + "#".repeat(80) + "\n  - tutorial");
        try (Served service = Served.here(folder, Optional.empty());
                Page page = chromium.open(service.url())) {
            role(page, AriaRole.LINK, "Start an example").click();
            page.getByLabel("Episodes").fill("300");
            role(page, AriaRole.BUTTON, "Start").click();
            role(page, AriaRole.COMBOBOX, "Export as").selectOption("csharp");
            Download export = page.waitForDownload(role(page, AriaRole.LINK, "Download export")::click);
            assertThat(export.suggestedFilename()).matches("obstacles-.*-csharp\\.zip");
            try (ZipFile zip = new ZipFile(export.path().toFile())) {
                assertThat(zip.stream().map(ZipEntry::getName)).anyMatch(name -> name.endsWith(".cs"));
            }

            role(page, AriaRole.LINK, "New job").first().click();
            page.getByText("Your own").click();
            page.locator("input[webkitdirectory]").setInputFiles(folder.resolve("game"));
            assertThat(role(page, AriaRole.COMBOBOX, "The job among them")).hasText("game/jobs/job.yaml");
            Chromium.assertSound(page);
            role(page, AriaRole.BUTTON, "Start").click();
            assertThat(role(page, AriaRole.COMBOBOX, "Scenario")).containsText(HOSTILE + " short");
            Chromium.assertSound(page);

            role(page, AriaRole.LINK, "Runs").click();
            role(page, AriaRole.CHECKBOX, "Compare " + HOSTILE).check();
            role(page, AriaRole.CHECKBOX, "Compare obstacles").check();
            Chromium.assertSound(page);
            role(page, AriaRole.BUTTON, "Compare 2").click();
            assertThat(page.locator(".notice")).containsText("different scenarios");
            assertThat(page.locator(".u-legend")).containsText("A: " + HOSTILE);
            Chromium.assertSound(page);

            String run = service.get("/api/runs").json().at("/runs/0/id").asText();
            page.navigate(service.url() + "/api/runs/" + run + "/report.html");
            assertThat(page.locator(".facts strong")).hasText(HOSTILE);
        }
        assertThat(chromium.complaints).isEmpty();
    }

    @Test
    void aTrainingJobsReportShowsWhatThePolicyChose() throws Exception {
        assumeTrue(Cli.HAS_TRAINER, "the trainer comes with -Pchecks");
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                scenarios: {train: [{generate: obstacle-field, count: 5, difficulty: 0.2}]}
                combiners: [blend, priority]
                budget: {episodes: 200}
                policy: {episodes: 100}
                """);
        try (Served service = Served.here(folder, Optional.empty());
                Page page = chromium.open(service.url())) {
            Cli trained = Cli.run("train", job, "--server", service.url(), "--out", folder.resolve("run"));
            assertThat(trained.out()).as(trained.err()).contains("baseline.json");

            role(page, AriaRole.LINK, "job").click();
            assertThat(page.locator(".after .decisions")).containsText("Policy chose");
            assertThat(role(page, AriaRole.REGION, "Learning")).containsText("Mostly chooses");
        }
        assertThat(chromium.complaints).isEmpty();
    }

    @Test
    void behindATokenAJobIsWatchedCancelledAndResumed() throws Exception {
        try (Served service = Served.here(folder, Optional.of("open-sesame"));
                Page page = chromium.open(service.url())) {
            page.getByLabel("Token").fill("open-sesame");
            page.keyboard().press("Enter");
            role(page, AriaRole.LINK, "Start an example").click();
            page.locator("textarea").fill(SmallJobs.GENERATED.replace("blend", "'" + HOSTILE + "'"));
            role(page, AriaRole.BUTTON, "Start").click();
            assertThat(page.getByRole(AriaRole.ALERT)).containsText(HOSTILE);

            page.locator("textarea").fill(SmallJobs.ENDLESS.replace("fields", "'" + HOSTILE + "'"));
            role(page, AriaRole.BUTTON, "Start").click();
            assertThat(role(page, AriaRole.REGION, "Convergence").locator("canvas"))
                    .isVisible();
            assertThat(role(page, AriaRole.GROUP, "Leaderboard")).containsText("blend");
            assertThat(page.locator("h1")).hasText(HOSTILE);
            role(page, AriaRole.BUTTON, "Cancel").click();
            assertThat(page.locator(".state")).containsText("Cancelled");
            Chromium.assertSound(page);
            role(page, AriaRole.BUTTON, "Resume").click();
            assertThat(page.locator(".state")).containsText("Running");
        }
        // The browser itself notes each refused request.
        assertThat(chromium.complaints)
                .map(text -> text.replaceAll(".*status of (\\d+).*", "$1"))
                .isEqualTo(List.of("401", "400"));
    }
}
