package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.internal.episode.EpisodeState;
import dev.steertune.simulator.internal.episode.EpisodeTemplate;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One agent in each BARN world. */
@State(Scope.Thread)
public class BarnBenchmark {
    private final List<PreparedScenario> original = BenchmarkScenarios.barn(Json.object());
    /** gdx-ai has no collisions, so in the comparison ours stop nobody either. */
    private final List<PreparedScenario> passable =
            BenchmarkScenarios.barn(Json.object().put("onCollision", "pass").put("timeLimit", 10));

    private final List<GdxWorld> radius =
            passable.stream().map(scenario -> new GdxWorld(scenario, false)).toList();
    private final List<GdxWorld> grid =
            passable.stream().map(scenario -> new GdxWorld(scenario, true)).toList();
    private final SteeringFactory blend = BenchmarkScenarios.arriveAndAvoid();
    private final SteeringFactory context = BenchmarkScenarios.steeringFactory("context", "seek");

    /** Episodes that are set up untimed, as gdx-ai's worlds are, each with the steps that it takes to end. */
    @State(Scope.Thread)
    public static class Ready {
        private final Map<EpisodeTemplate, Long> lengths = new LinkedHashMap<>();
        private final Map<EpisodeState, Long> episodes = new LinkedHashMap<>();

        @Setup
        public void measure(BarnBenchmark barn) {
            for (PreparedScenario scenario : barn.passable) {
                StepCounter steps = new StepCounter();
                steps.play(new Episode(scenario, barn.blend, 1), 1);
                lengths.put(new EpisodeTemplate(scenario.spec()), steps.steps);
            }
        }

        @Setup(Level.Invocation)
        public void start(BarnBenchmark barn) {
            episodes.clear();
            lengths.forEach((template, length) -> episodes.put(new EpisodeState(template, barn.blend, 1), length));
        }
    }

    @Benchmark
    public void steering(Ready ready, StepCounter steps) {
        ready.episodes.forEach((episode, length) -> steps.steerAndMove(episode, length));
    }

    @Benchmark
    public void episodes(StepCounter steps, Blackhole sink) {
        passable.forEach(scenario -> sink.consume(steps.play(new Episode(scenario, blend, 1), 1)));
    }

    @Benchmark
    public void context(StepCounter steps, Blackhole sink) {
        original.forEach(scenario -> sink.consume(steps.play(new Episode(scenario, context, 1), 1)));
    }

    @Benchmark
    public void gdxRadius(StepCounter steps) {
        radius.forEach(world -> steps.steps += world.play(null));
    }

    @Benchmark
    public void gdxGrid(StepCounter steps) {
        grid.forEach(world -> steps.steps += world.play(null));
    }

    List<String> work() {
        WorkCounter ours = new WorkCounter();
        WorkCounter withRadius = new WorkCounter();
        WorkCounter withGrid = new WorkCounter();
        passable.forEach(scenario -> Episode.play(scenario, ours.counting(blend), 1));
        radius.forEach(world -> world.play(withRadius));
        grid.forEach(world -> world.play(withGrid));
        return Stream.of(ours, withRadius, withGrid)
                .map(work -> work.perAgent(passable.size()))
                .toList();
    }
}
