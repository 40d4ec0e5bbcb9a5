package dev.steertune.optimizer.internal.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.steertune.optimizer.internal.search.Candidate;
import dev.steertune.optimizer.spi.evaluation.CachingEvaluator;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.evaluation.OutcomeSample;
import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.optimizer.spi.stored.Summary.Parameter;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Dimension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How much each of the winner's parameters matters: what changes when it alone moves across its range. */
final class ParameterImportance {
    private static final double[] PROBES = {0.05, 0.5, 0.95};
    private static final int MAX_INSTANCES = 100;

    private ParameterImportance() {}

    static List<Parameter> of(
            Candidate winner, CachingEvaluator cache, InstanceSet training, int headline, long allowance) {
        List<Dimension> dimensions = winner.space().dimensions();
        double[] tuned = winner.values();
        int[] active = IntStream.range(0, tuned.length)
                .filter(i -> dimensions.get(i).isActive(tuned))
                .toArray();
        List<List<LazyParameterFile>> probes =
                IntStream.of(active).mapToObj(i -> probes(winner, i)).toList();
        List<LazyParameterFile> all = probes.stream().flatMap(List::stream).toList();
        InstanceSet instanceSet = training.first(Math.min(MAX_INSTANCES, allowance / Math.max(1, all.size())));
        double base = cache.play(winner.file(), instanceSet).mean(headline);
        Iterator<OutcomeSample> samples = cache.play(all, instanceSet).iterator();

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

    private static List<LazyParameterFile> probes(Candidate winner, int index) {
        Dimension dimension = winner.space().dimensions().get(index);
        DoubleStream values = dimension.scale() == Dimension.Scale.CHOICE
                ? IntStream.range(0, dimension.choices().size()).asDoubleStream()
                : DoubleStream.of(PROBES).map(gene -> ParameterEncoding.decode(dimension, gene));
        return values.distinct()
                .filter(value -> value != winner.values()[index])
                .mapToObj(value -> {
                    double[] moved = winner.values();
                    moved[index] = value;
                    return new LazyParameterFile(() -> winner.space().parameterFile(moved));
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
