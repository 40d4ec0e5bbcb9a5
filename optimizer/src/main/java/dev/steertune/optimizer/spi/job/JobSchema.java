package dev.steertune.optimizer.spi.job;

import static dev.steertune.simulator.spi.document.Schema.NUMBER;
import static dev.steertune.simulator.spi.document.Schema.POSITIVE;
import static dev.steertune.simulator.spi.document.Schema.record;
import static dev.steertune.simulator.spi.document.Schema.some;
import static dev.steertune.simulator.spi.document.Schema.when;
import static dev.steertune.simulator.spi.document.Schema.whole;

import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.List;

/** Declares the keys of a job file, for its readers and for editors. Each engine adds its own. */
public final class JobSchema {
    static final int MAX_SEEDS = 10_000;

    static final Schema BUDGET = record().may("episodes", whole(1), "Every episode that helps to choose the winner.")
            .may("seconds", POSITIVE, "The time that the search may take.")
            .may("patience", whole(1), "Stop after so many episodes without a better winner.");
    static final Schema BOUNDS =
            record().may("min", NUMBER, "").may("max", NUMBER, "").with("minProperties", 1);

    public static final Schema POLICY = record().may("episodes", whole(1), "The episodes to spend on learning.");

    private static final Schema HEAD = Schema.file("A steertune job", Job.FORMAT)
            .may("name", Schema.NAME, "The file's name by default.")
            .may("seed", Schema.INTEGER, "The same job, scenarios and seed give the same result.")
            .may("engine", Schema.TEXT, "")
            .may("seeds", whole(1, MAX_SEEDS), "Episodes to play of each scenario that depends on the seed.")
            .may(
                    "budget",
                    BUDGET,
                    "The search ends when the first of these runs out. By default it is sized by the work.")
            .may("vary", Schema.FLAG, "Whether to train on variations of the scenarios too; true by default.")
            .may("start", Schema.TEXT, "Your current parameter file, to start from and to compare with.")
            .may("policy", POLICY, "For 'steertune train'.");

    private JobSchema() {}

    public static Schema ofAnyEngine() {
        return EngineType.schemaOf(HEAD, JobSchema::of);
    }

    static Schema of(EngineType engine) {
        String name = engine.name();
        return HEAD.must(
                        "scenarios",
                        scenarios(Schema.defined(name + "-scenarios", engine::scenarioEntrySchema)),
                        "Paths and patterns relative to this file, generators, or levels.")
                .may(
                        "objectives",
                        Schema.defined(name + "-objectives", () -> objectives(engine.knownMetrics())),
                        "Metrics with weights to sum, or a list of them to trade off.")
                .may(
                        "limits",
                        Schema.defined(
                                name + "-limits",
                                () -> byMetric(engine.knownMetrics(), when(Schema.type("object"), BOUNDS, NUMBER))),
                        "Bounds on metrics' means; a bare number bounds the bad side.")
                .and(engine.jobSchema());
    }

    static Schema scenarios(Schema entry) {
        return record().must("train", some(entry, 1), "What the search learns from.")
                .may("validation", some(entry, 0), "For choosing among finalists; cut from train where it is needed.")
                .may("test", some(entry, 0), "Reported, and never used to choose anything.");
    }

    private static Schema objectives(List<Metric> metrics) {
        Schema name = metrics.isEmpty()
                ? Schema.NAME
                : Schema.choice(metrics.stream().map(Metric::name).toList());
        return when(Schema.type("object"), byMetric(metrics, POSITIVE).with("minProperties", 1), some(name, 1));
    }

    private static Schema byMetric(List<Metric> metrics, Schema value) {
        Schema schema = metrics.isEmpty() ? Schema.map(value) : record();
        for (Metric metric : metrics) {
            schema = schema.may(metric.name(), value, metric.meaning());
        }
        return schema;
    }
}
