package dev.steertune.app.internal.view;

import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.simulator.spi.engine.Metric;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows how far a run is and the time left: a bar on a terminal, and otherwise a line now and then. */
public final class ProgressView implements RunListener, AutoCloseable {
    private static final int BAR = 20;
    /** Fits a terminal of 80 columns, where a longer line would wrap and scroll. */
    private static final int WIDTH = 79;

    /** Without a terminal, a line comes for each tenth, and at least this often. */
    private static final long LONGEST_SILENCE = TimeUnit.SECONDS.toNanos(10);

    private final PrintWriter err;
    private final boolean terminal = Terminal.isPresent();
    private final long pause = TimeUnit.MILLISECONDS.toNanos(terminal ? 100 : 1000);
    private long shownAt = System.nanoTime();
    private final RemainingTimeEstimator timeLeft = new RemainingTimeEstimator();
    private int shownTenth = -1;
    private boolean barShows;
    private String best = "";

    public ProgressView(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void opened(RunFolder folder) {
        if (!folder.isFinished()) {
            Manifest manifest = folder.manifest();
            ScenarioSets<Manifest.Input> scenarios = manifest.scenarios();
            err.println((manifest.training() == null ? "Tuning " : "Training ") + TextFormat.text(manifest.name())
                    + " on " + TextFormat.count(scenarios.train().size(), "scenario") + ", into " + folder.path());
        }
    }

    @Override
    public void on(RunEvent event) {
        if (event.type() == RunEvent.Type.GENERATION && event.payload() instanceof RunEvent.Generation generation) {
            best = "  " + TextFormat.text(generation.combiner()) + mainFigures(generation.metrics());
        } else if (event.type() == RunEvent.Type.LEARNT && event.payload() instanceof RunEvent.Learnt learnt) {
            best = "  policy" + mainFigures(learnt.point().validation());
        } else if (event.type() == RunEvent.Type.FINISHED || event.type() == RunEvent.Type.FAILED) {
            close();
        }
    }

    @Override
    public void progress(long episodes, double spent) {
        int tenth = (int) (10 * spent);
        long silence = System.nanoTime() - shownAt;
        timeLeft.record(System.nanoTime() / 1e9, spent);
        if (spent == 0 || silence < pause || (!terminal && tenth == shownTenth && silence < LONGEST_SILENCE)) {
            return;
        }
        shownAt = System.nanoTime();
        // A line that lacks the time left is soon followed by one that has it.
        shownTenth = timeLeft.text().isEmpty() && tenth == 0 ? -1 : tenth;
        String status = "%3d%%  ".formatted((int) (100 * spent));
        if (terminal) {
            int done = (int) (BAR * spent);
            String line = "[" + "#".repeat(done) + "-".repeat(BAR - done) + "] " + status.stripTrailing()
                    + timeLeft.text() + best;
            err.print("\r" + line.substring(0, Math.min(WIDTH, line.length())) + "\033[K");
            err.flush();
            barShows = true;
        } else {
            err.println(status + TextFormat.count(episodes, "episode") + timeLeft.text() + best);
        }
    }

    /** Takes the bar away. */
    @Override
    public void close() {
        if (barShows) {
            err.print(Terminal.CLEAR_LINE);
            err.flush();
            barShows = false;
        }
    }

    private static String mainFigures(Map<String, Double> means) {
        boolean usual = means.containsKey(Metric.SCORE) || means.containsKey(Metric.SUCCESS);
        return (usual
                        ? Stream.of(Metric.SUCCESS, Metric.SCORE)
                        : means.keySet().stream().limit(2))
                .filter(means::containsKey)
                .map(metric ->
                        ", " + TextFormat.text(metric) + " " + TextFormat.mean(metric, means.getOrDefault(metric, 0.0)))
                .collect(Collectors.joining());
    }
}
