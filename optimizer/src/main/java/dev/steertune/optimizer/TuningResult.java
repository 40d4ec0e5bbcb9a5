package dev.steertune.optimizer;

import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.Summary;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A finished run's winner. The rest is in {@code summary.json} in its folder. */
public final class TuningResult {
    private final RunFolder folder;
    private final Summary summary;

    TuningResult(RunFolder folder, Summary summary) {
        this.folder = folder;
        this.summary = summary;
    }

    public Path folder() {
        return folder.path();
    }

    /** The run's {@code params.json}. */
    public Path parameterFile() {
        return folder.paramsFile();
    }

    public String combiner() {
        return summary.winner().combiner();
    }

    /** By metric; one that applied to no episode is left out. */
    public Map<String, Double> trainingMeans() {
        return means(summary.winner().train());
    }

    /** On scenarios or seeds that the search never saw; empty if the job has neither. */
    public Map<String, Double> testMeans() {
        return means(summary.winner().test());
    }

    /** Sentences on why the result may be less good than it looks. */
    public List<String> warnings() {
        return List.copyOf(summary.warnings());
    }

    private static Map<String, Double> means(@Nullable MetricEstimates figures) {
        Map<String, Double> means = new LinkedHashMap<>();
        if (figures != null) {
            figures.metrics().forEach((metric, estimate) -> means.put(metric, estimate.mean()));
        }
        return Collections.unmodifiableMap(means);
    }
}
