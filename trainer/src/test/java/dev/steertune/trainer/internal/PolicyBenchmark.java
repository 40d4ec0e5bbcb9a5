package dev.steertune.trainer.internal;

import dev.steertune.optimizer.spi.evaluation.OutcomeMetricReader;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import dev.steertune.simulator.spi.simulation.BuiltinSteeringFactory;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Holds a training run's policy against another parameter file in the run's test scenarios: the paired gain in success,
 * and the ratios of their episodes' CPU time and length. The arguments are pairs of a run's folder and such a file.
 */
public final class PolicyBenchmark {
    private static final int WARM_UP = 4;
    private static final int ROUNDS = 5;
    private static final int EPISODES = 600;
    private static final Engine ENGINE = new BuiltinEngine();

    private PolicyBenchmark() {}

    public static void main(String[] args) {
        for (int i = 0; i < args.length; i += 2) {
            RunFolder run = RunFolder.open(Path.of(args[i]));
            List<Scenario> scenarios = run.manifest().scenarios().test().stream()
                    .map(input -> ENGINE.scenario(Documents.parseJson(run.scenario(input.hash()), input.name())))
                    .toList();
            EpisodeRunner policy = ENGINE.runner(Documents.read(run.paramsFile()));
            EpisodeRunner rival = ENGINE.runner(Documents.read(Path.of(args[i + 1])));
            System.out.printf(
                    "%s: %s; an episode costs %.2f times as much, and has %.2f times as many agents' steps%n",
                    args[i],
                    success(policy, rival, scenarios),
                    cost(policy, rival, scenarios),
                    steps(run.paramsFile(), scenarios) / steps(Path.of(args[i + 1]), scenarios));
        }
    }

    /** One episode of each scenario, so the pairs are independent. The interval is the normal one. */
    private static String success(EpisodeRunner policy, EpisodeRunner rival, List<Scenario> scenarios) {
        int success = new OutcomeMetricReader(ENGINE.metrics()).indexOf(Metric.SUCCESS);
        double count = scenarios.size();
        double ours = 0;
        double theirs = 0;
        double squares = 0;
        for (int i = 0; i < scenarios.size(); i++) {
            double mine = policy.play(scenarios.get(i), i).value(success);
            double other = rival.play(scenarios.get(i), i).value(success);
            ours += mine / count;
            theirs += other / count;
            squares += (mine - other) * (mine - other) / count;
        }
        double gain = ours - theirs;
        double margin = 1.96 * Math.sqrt((squares - gain * gain) / (count - 1));
        return "success %.3f against %.3f, gain %.3f (%.3f to %.3f)"
                .formatted(ours, theirs, gain, gain - margin, gain + margin);
    }

    private static double cost(EpisodeRunner policy, EpisodeRunner rival, List<Scenario> scenarios) {
        double[] ratios = new double[WARM_UP + ROUNDS];
        Arrays.setAll(ratios, round -> nanos(policy, scenarios) / nanos(rival, scenarios));
        Arrays.sort(ratios, WARM_UP, ratios.length);
        return ratios[WARM_UP + ROUNDS / 2];
    }

    /** An episode that ends in an early crash is cheap. */
    private static double steps(Path parameters, List<Scenario> scenarios) {
        SteeringFactory steeringFactory = new BuiltinSteeringFactory(
                ParameterFile.read(Documents.read(parameters), BuiltinSteeringTypes.INSTANCE));
        double steps = 0;
        for (int i = 0; i < EPISODES; i++) {
            PreparedScenario prepared = (PreparedScenario) scenarios.get(i % scenarios.size());
            for (Episode episode = new Episode(prepared, steeringFactory, i); !episode.isOver(); episode.step()) {
                steps += prepared.spec().agentCount();
            }
        }
        return steps;
    }

    private static double nanos(EpisodeRunner runner, List<Scenario> scenarios) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int episode = 0; episode < EPISODES; episode++) {
            runner.play(scenarios.get(episode % scenarios.size()), episode);
        }
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before);
    }
}
