package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine's own Chromium, headless. It notes every error, dialog and request that a page should not make. */
final class Chromium implements AutoCloseable {
    private static final double PATIENCE_MILLIS = 60_000;
    private static final List<String> NO_BACKGROUND_TRAFFIC = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");

    final List<String> complaints = new ArrayList<>();

    private final Playwright playwright;
    private final Browser browser;

    /** Skips the test where there is no browser. */
    Chromium() {
        Optional<Path> chromium = onPath("chromium");
        Optional<Path> node = onPath("node");
        assumeTrue(chromium.isPresent() && node.isPresent(), "Chromium or Node is absent");
        playwright = Playwright.create(new Playwright.CreateOptions()
                .setEnv(Map.of(
                        "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
                        "1",
                        "PLAYWRIGHT_NODEJS_PATH",
                        node.get().toString())));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium.get())
                        .setArgs(NO_BACKGROUND_TRAFFIC));
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    }

    /** A page that may ask for nothing but what starts with its own URL. Nothing on it moves unless asked to. */
    Page open(String url) {
        Page page = browser.newPage(new Browser.NewPageOptions()
                .setOffline(url.startsWith("file:"))
                .setReducedMotion(ReducedMotion.REDUCE));
        page.setDefaultTimeout(PATIENCE_MILLIS);
        page.onConsoleMessage(message -> complaints.add(message.text()));
        page.onPageError(complaints::add);
        page.onDialog(dialog -> {
            complaints.add("dialog " + dialog.message());
            dialog.dismiss();
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(url) && !request.url().startsWith("data:")) {
                complaints.add("request " + request.url());
            }
        });
        page.navigate(url);
        if (url.startsWith("file:")) {
            assertThat(complaints).as("a page that did not start").isEmpty();
        }
        return page;
    }

    static Locator role(Page page, AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** The hostile name has become no element, and the page does not scroll sideways on a phone. */
    static void assertSound(Page page) {
        assertThat(page.locator("main img, main script").count()).isZero();
        page.setViewportSize(360, 740);
        page.waitForCondition(
                () -> page.evaluate("document.documentElement.scrollWidth").equals(360));
        page.setViewportSize(1280, 720);
    }

    @Override
    public void close() {
        playwright.close();
    }

    private static Optional<Path> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
