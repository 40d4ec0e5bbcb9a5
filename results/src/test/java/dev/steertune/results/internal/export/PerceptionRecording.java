package dev.steertune.results.internal.export;

import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.steering.Controller;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Watcher;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What agents perceived and answered in real episodes, as doubles for the drivers in {@code sim/ports/test}.
 *
 * <p>An agent's track is its group's index, its seed, its interval, its count of decisions and the perception of each.
 * Its answers are its three ranges, and for each decision the acceleration and a sum over the next range and all that a watcher saw.
 */
final class PerceptionRecording {
    /** Makes an agent's controller. */
    interface Source {
        Controller create(ConformanceCases.Sample sample, int seed, double interval) throws Exception;
    }

    private static final int STEPS = 240;
    private static final int AGENTS = 2;

    /** The behaviours that gave a force, and the combiners that a policy chose. */
    final Set<String> pushed = new HashSet<>();

    final Set<String> chosen = new HashSet<>();
    final List<Track> tracks = new ArrayList<>();

    PerceptionRecording(ConformanceCases cases, Source source) {
        for (ConformanceCases.Sample sample : cases.all) {
            List<Track> played = new ArrayList<>();
            Episode episode = new Episode(
                    sample.scene(),
                    (scenario, agentSpec, seed) -> {
                        Track track = new Track(cases, sample, source, seed, scenario.decisionInterval());
                        played.add(track);
                        return track;
                    },
                    tracks.size());
            int steps = STEPS * sample.scene().spec().stepsPerDecision();
            for (int step = 0; step < steps && !episode.isOver(); step++) {
                episode.step();
            }
            played.stream().limit(AGENTS).forEach(tracks::add);
        }
    }

    int decisions() {
        return tracks.stream().mapToInt(track -> track.decisions).sum();
    }

    double[] answers() {
        return tracks.stream()
                .flatMapToDouble(track -> track.answers.stream().mapToDouble(it -> it))
                .toArray();
    }

    /** Can be called only once, as it uses up the perceptions. */
    static PerceptionRecording inSimulator(ConformanceCases cases) {
        ParameterFile file = ParameterFile.read(Documents.of(cases.file, "cases"), BuiltinSteeringTypes.INSTANCE);
        return new PerceptionRecording(
                cases,
                (sample, seed, interval) -> file.controllerOf(sample.group())
                        .forBody(sample.body(), interval)
                        .create(seed));
    }

    void write(Path file) throws IOException {
        double[] numbers = tracks.stream().flatMapToDouble(Track::numbers).toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(numbers);
        Files.write(file, bytes.array());
    }

    static double[] read(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        double[] numbers = new double[bytes.capacity() / Double.BYTES];
        bytes.asDoubleBuffer().get(numbers);
        return numbers;
    }

    final class Track implements AgentSteering, Watcher {
        final ConformanceCases.Sample sample;
        final List<Double> answers = new ArrayList<>();
        private final DoubleStream.Builder perceptions = DoubleStream.builder();
        private final double[] head;
        private final Controller controller;
        private int decisions;
        private double watched;

        Track(ConformanceCases cases, ConformanceCases.Sample sample, Source source, int seed, double interval) {
            this.sample = sample;
            head = new double[] {cases.all.indexOf(sample), seed, interval};
            try {
                controller = source.create(sample, seed, interval);
            } catch (Exception e) {
                throw new AssertionError(e);
            }
            controller.watch(this);
            Stream.of(Sense.values()).forEach(sense -> answers.add((double) controller.range(sense)));
        }

        @Override
        public void steer(Perception seen, Vector2 acceleration) {
            switch (decisions++) {
                case 50 -> controller.reset();
                case 70 -> controller.setWeight("seek", 0.75f);
                case 90 -> controller.setPriority("seek", 0);
                default -> {}
            }
            record(seen);
            watched = 0;
            controller.steer(seen, acceleration);
            watched += controller.nextRange(Sense.MOVERS);
            answers.addAll(List.of((double) acceleration.x, (double) acceleration.y, watched));
        }

        /** More than is needed, as a game may pass in. */
        @Override
        public float range(Sense sense) {
            return 1.2f * controller.range(sense);
        }

        @Override
        public void force(String behaviour, float x, float y) {
            watched += behaviour.length() * (double) x + y;
            if (x != 0 && y != 0) {
                pushed.add(behaviour);
            }
        }

        @Override
        public void maps(float[] danger, float[] interest, int receptors) {
            for (int i = 0; i < receptors; i++) {
                watched += (i + 1) * (danger[i] + 2.0 * interest[i]);
            }
        }

        @Override
        public void chosen(int index, String combiner) {
            watched += 100 * index + combiner.length();
            chosen.add(combiner);
        }

        private DoubleStream numbers() {
            return DoubleStream.concat(DoubleStream.of(head[0], head[1], head[2], decisions), perceptions.build());
        }

        private void record(Perception seen) {
            put(seen.velocity().x, seen.velocity().y, seen.heading().x, seen.heading().y);
            for (Subject it : List.of(seen.target(), seen.threat(), seen.leader())) {
                put(it.isPresent() ? 1 : 0);
                if (it.isPresent()) {
                    put(it.x(), it.y(), it.vx(), it.vy(), it.headingX(), it.headingY());
                }
            }
            put(seen.path().count());
            for (int i = 0; i < seen.path().count(); i++) {
                put(seen.path().x(i), seen.path().y(i));
            }
            put(seen.walls().count());
            for (int i = 0; i < seen.walls().count(); i++) {
                put(
                        seen.walls().fromX(i),
                        seen.walls().fromY(i),
                        seen.walls().toX(i),
                        seen.walls().toY(i));
            }
            for (Discs discs : List.of(seen.obstacles(), seen.neighbours(), seen.strangers(), seen.pickups())) {
                put(discs.count());
                float[][] all = new float[discs.count()][];
                Arrays.setAll(
                        all, i -> new float[] {discs.x(i), discs.y(i), discs.radius(i), discs.vx(i), discs.vy(i)});
                // Adding them again drops who gives way, which is not recorded. CrowdConformanceTest covers that.
                discs.clear();
                for (float[] disc : all) {
                    put(disc[0], disc[1], disc[2], disc[3], disc[4]);
                    discs.add(disc[0], disc[1], disc[2], disc[3], disc[4]);
                }
            }
        }

        private void put(double... numbers) {
            DoubleStream.of(numbers).forEach(perceptions);
        }
    }
}
