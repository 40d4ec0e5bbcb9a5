package dev.steertune.optimizer.toy;

import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.List;
import java.util.stream.IntStream;

/** ZDT1 in 30 variables, with the optimum moved from 0, where a pull towards the bounds would find it, to 0.7. */
public final class Zdt1 extends ToyEngine implements EngineType {
    private static final int VARIABLES = 30;

    @Override
    public String name() {
        return "zdt1";
    }

    @Override
    public Schema jobSchema() {
        return Schema.record();
    }

    @Override
    public Engine open(Node job) {
        return this;
    }

    @Override
    public List<Metric> metrics() {
        return List.of(new Metric("f1", "", false, ""), new Metric("f2", "", false, ""));
    }

    @Override
    public List<SearchSpace> searchSpaces(Node job, Node start, List<Scenario> training) {
        return List.of(new Space(
                "zdt1",
                IntStream.range(0, VARIABLES)
                        .mapToObj(i -> real("x" + i, Dimension.Scale.LINEAR, 0, 1, 0.2))
                        .toList()));
    }

    @Override
    public EpisodeRunner runner(Node file) {
        double f1 = file.get("x0").number();
        double offsets = 0;
        for (int i = 1; i < VARIABLES; i++) {
            offsets += Math.abs(file.get("x" + i).number() - 0.7);
        }
        double g = 1 + 9 * offsets / (VARIABLES - 1);
        return new EpisodeRunner() {
            @Override
            public Outcome play(Scenario stage, long seed) {
                return new Outcome(new double[] {f1, g * (1 - Math.sqrt(f1 / g))}, "done");
            }

            @Override
            public boolean usesSeed(Scenario stage) {
                return false;
            }
        };
    }
}
