package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.world.Brains;
import dev.steertune.simulator.internal.world.Episode;
import dev.steertune.simulator.internal.world.Scene;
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
    private final List<Scene> original = Worlds.barn(Json.object());
    /** gdx-ai has no collisions, so in the comparison ours stop nobody either. */
    private final List<Scene> passable =
            Worlds.barn(Json.object().put("onCollision", "pass").put("timeLimit", 10));

    private final List<GdxWorld> radius =
            passable.stream().map(scene -> new GdxWorld(scene, false)).toList();
    private final List<GdxWorld> grid =
            passable.stream().map(scene -> new GdxWorld(scene, true)).toList();
    private final Brains blend = Worlds.arriveAndAvoid();
    private final Brains context = Worlds.brains("context", "seek");

    /** Episodes that are set up untimed, as gdx-ai's worlds are, each with the steps that it takes to end. */
    @State(Scope.Thread)
    public static class Ready {
        private final Map<Scene, Long> lengths = new LinkedHashMap<>();
        private final Map<Episode, Long> episodes = new LinkedHashMap<>();

        @Setup
        public void measure(BarnBenchmark barn) {
            for (Scene scene : barn.passable) {
                Steps steps = new Steps();
                steps.play(new Episode(scene, barn.blend, 1), 1);
                lengths.put(scene, steps.steps);
            }
        }

        @Setup(Level.Invocation)
        public void start(BarnBenchmark barn) {
            episodes.clear();
            lengths.forEach((scene, length) -> episodes.put(new Episode(scene, barn.blend, 1), length));
        }
    }

    @Benchmark
    public void steering(Ready ready, Steps steps) {
        ready.episodes.forEach((episode, length) -> steps.steerAndMove(episode, length, 1));
    }

    @Benchmark
    public void episodes(Steps steps, Blackhole sink) {
        passable.forEach(scene -> sink.consume(steps.play(new Episode(scene, blend, 1), 1)));
    }

    @Benchmark
    public void context(Steps steps, Blackhole sink) {
        original.forEach(scene -> sink.consume(steps.play(new Episode(scene, context, 1), 1)));
    }

    @Benchmark
    public void gdxRadius(Steps steps) {
        radius.forEach(world -> steps.steps += world.play(null));
    }

    @Benchmark
    public void gdxGrid(Steps steps) {
        grid.forEach(world -> steps.steps += world.play(null));
    }

    List<String> work() {
        Work ours = new Work();
        Work withRadius = new Work();
        Work withGrid = new Work();
        passable.forEach(scene -> Episode.play(scene, ours.counting(blend), 1));
        radius.forEach(world -> world.play(withRadius));
        grid.forEach(world -> world.play(withGrid));
        return Stream.of(ours, withRadius, withGrid)
                .map(work -> work.perAgent(passable.size()))
                .toList();
    }
}
