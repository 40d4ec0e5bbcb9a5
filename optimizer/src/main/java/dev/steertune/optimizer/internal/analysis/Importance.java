package dev.steertune.optimizer.internal.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.episodes.ParameterFile;
import dev.steertune.optimizer.internal.search.Candidate;
import dev.steertune.optimizer.internal.search.Coding;
import dev.steertune.optimizer.internal.stored.Summary.Parameter;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Dimension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How much each of the winner's parameters matters: what changes when it alone moves across its range. */
final class Importance {
    private static final double[] PROBES = {0.05, 0.5, 0.95};
    private static final int MOST_TRIALS = 100;

    private Importance() {}

    static List<Parameter> of(Candidate winner, Bench bench, Panel training, int headline, long allowance) {
        List<Dimension> dimensions = winner.space().dimensions();
        double[] tuned = winner.values();
        int[] active = IntStream.range(0, tuned.length)
                .filter(i -> dimensions.get(i).isActive(tuned))
                .toArray();
        List<List<ParameterFile>> probes =
                IntStream.of(active).mapToObj(i -> probes(winner, i)).toList();
        List<ParameterFile> all = probes.stream().flatMap(List::stream).toList();
        Panel panel = training.first(Math.min(MOST_TRIALS, allowance / Math.max(1, all.size())));
        double base = bench.play(winner.file(), panel).mean(headline);
        Iterator<Sample> samples = bench.play(all, panel).iterator();

        double[] effects = new double[active.length];
        double total = 0;
        for (int k = 0; k < active.length; k++) {
            int count = probes.get(k).size();
            for (int probe = 0; probe < count; probe++) {
                // A value at which the metric no longer applies, as when nothing arrives, has lost all of it.
                double change = Math.abs(samples.next().mean(headline) - base);
                effects[k] += Double.isNaN(base) ? 0 : (Double.isNaN(change) ? Math.abs(base) : change) / count;
            }
            total += effects[k];
        }
        List<Parameter> parameters = new ArrayList<>();
        for (int k = 0; k < active.length; k++) {
            Dimension dimension = dimensions.get(active[k]);
            parameters.add(describe(dimension, tuned[active[k]], effects[k], total > 0 ? effects[k] / total : 0));
        }
        parameters.sort(Comparator.comparingDouble(parameter -> -parameter.effect()));
        return parameters;
    }

    private static List<ParameterFile> probes(Candidate winner, int index) {
        Dimension dimension = winner.space().dimensions().get(index);
        DoubleStream values = dimension.scale() == Dimension.Scale.CHOICE
                ? IntStream.range(0, dimension.choices().size()).asDoubleStream()
                : DoubleStream.of(PROBES).map(gene -> Coding.decode(dimension, gene));
        return values.distinct()
                .filter(value -> value != winner.values()[index])
                .mapToObj(value -> {
                    double[] moved = winner.values();
                    moved[index] = value;
                    return new ParameterFile(() -> winner.space().parameterFile(moved));
                })
                .toList();
    }

    private static Parameter describe(Dimension dimension, double tuned, double effect, double importance) {
        return new Parameter(
                dimension.name(),
                dimension.unit(),
                dimension.meaning(),
                Json.nameOf(dimension.scale()),
                dimension.min(),
                dimension.max(),
                dimension.choices(),
                shown(dimension, dimension.start()),
                shown(dimension, tuned),
                effect,
                importance);
    }

    private static JsonNode shown(Dimension dimension, double value) {
        return dimension.scale() == Dimension.Scale.CHOICE
                ? TextNode.valueOf(dimension.choices().get((int) value))
                : Json.number(value);
    }
}
