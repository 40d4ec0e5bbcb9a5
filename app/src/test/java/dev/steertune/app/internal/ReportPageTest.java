package dev.steertune.app.internal;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.steertune.app.internal.Chromium.role;
import static dev.steertune.app.internal.SmallJobs.HOSTILE;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.Solution;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportPageTest {
    @TempDir
    static Path folder;

    static Chromium chromium;
    static RunFolder run;

    @BeforeAll
    static void tune() throws Exception {
        chromium = new Chromium();
        run = new RunFolder(folder.resolve("run"));
        Cli tuned = Cli.run("tune", SmallJobs.write(folder), "--out", run.path(), "--store", "none");
        assertThat(tuned.out()).as(tuned.err()).contains(run.reportFile().toString());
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
    void aReplayPlaysScrubsAndMarksWhatHappened() {
        Page page = chromium.open(run.reportFile().toUri().toString());
        Locator scenarios = role(page, AriaRole.COMBOBOX, "Scenario");
        assertThat(scenarios.locator("option:checked")).containsText("typical");

        scenarios.selectOption(scenarios.getByText(HOSTILE + " (train, fixed").getAttribute("value"));
        assertThat(page.locator(".before .badge")).containsText("1 collision, 1 of 1 pick-ups");
        assertThat(page.locator(".before .marks b")).hasText(new String[] {"◆", "✕"});
        assertThat(page.locator(".before .keys")).containsText("seek");
        Object start = picture(page);
        role(page, AriaRole.BUTTON, "Play").click();
        assertThat(page.locator(".clock")).not().containsText("0.0 /");
        Locator time = role(page, AriaRole.SLIDER, "Time");
        time.press("End");
        assertThat(picture(page)).isNotEqualTo(start);
        time.press("Home");
        assertThat(picture(page)).isEqualTo(start);
        time.press("ArrowRight");
        assertThat(time).hasAttribute("aria-valuetext", "0.05 seconds");
        Chromium.assertSound(page);
    }

    @Test
    void aPointOfTheFrontShowsItsParametersAndACommandThatWorks() {
        Page page = chromium.open(run.reportFile().toUri().toString());
        Locator chosen = page.locator(".dot[aria-checked=true]");
        assertThat(page.locator(".command")).containsText("--pick balanced");

        chosen.press("ArrowRight");
        assertThat(page.locator(".command")).not().containsText("--pick balanced");
        assertThat(chosen).isFocused();
        page.locator(".dot:has(.start)").click();
        assertThat(page.locator(".parts h4")).hasText(new String[] {"blend", "seek"});

        Solution winner = run.summary().winner();
        role(page, AriaRole.COMBOBOX, "Point").selectOption(winner.id());
        assertThat(page.locator(".parts h4").first()).hasText(winner.combiner());
        String command =
                page.locator(".command").textContent().replace("--out export", "--out " + folder.resolve("export"));
        List<String> words = List.of(command.split(" ", -1));
        assertThat(Cli.run(words.subList(1, words.size()).toArray()).out()).contains("Exported " + winner.id());
        role(page, AriaRole.BUTTON, "Replay this pick").click();
        assertThat(page.locator(".clock")).not().containsText("0.0 /");
    }

    @Test
    void aHostileNameIsText() {
        Page page = chromium.open(run.reportFile().toUri().toString());

        assertThat(page).hasTitle(HOSTILE + " · steertune");
        assertThat(page.locator(".facts strong")).hasText(HOSTILE);
        assertThat(role(page, AriaRole.GROUP, "Failures")).containsText(HOSTILE + " short");
        Chromium.assertSound(page);
    }

    @Test
    void aRunOfAnExternalGameSaysWhyItHasNoReplayAndStartsNothing() throws Exception {
        Path game = folder.resolve("my game");
        Cli.run("tune", SmallJobs.external(game), "--out", game.resolve("run"));
        Files.delete(game.resolve("starts"));

        Cli written = Cli.run("report", game.resolve("run"));
        assertThat(written.exit()).as(written.err()).isZero();
        Page page = chromium.open(Path.of(written.out().strip()).toUri().toString());

        assertThat(role(page, AriaRole.REGION, "Replay")).containsText("There is no replay");
        assertThat(page.locator(".parts dt")).hasText("network");
        assertThat(role(page, AriaRole.GROUP, "Failures").locator("td:last-child"))
                .containsText(new String[] {"Eaten", "No success"});
        assertThat(game.resolve("starts")).doesNotExist();

        assertThat(page.locator(".command")).containsText("export '" + game.resolve("run") + "'");
        page.addInitScript("Object.defineProperty(navigator, 'userAgent', { value: 'Windows NT' })");
        page.reload();
        assertThat(page.locator(".command")).containsText("export \"" + game.resolve("run") + "\"");
    }

    private static Object picture(Page page) {
        return page.locator(".before .scene").evaluate("canvas => canvas.toDataURL()");
    }
}
