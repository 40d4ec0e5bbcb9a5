package dev.steertune.results.internal.report;

import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.simulation.AgentView;
import dev.steertune.simulator.spi.simulation.DiscView;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.SimulatorEngine;
import java.util.ArrayList;
import java.util.List;

/**
 * One episode as it is drawn, in a {@link DrawingGrid}'s cells. A long one keeps every second, fourth, … step, but always the
 * first, the last, and the exact moment of each mark.
 *
 * @param times of the frames
 * @param tracks the agents first, in the scenario's order
 * @param stride how many steps lie between two frames
 */
record EpisodeRecording(List<Double> times, List<Track> tracks, List<Mark> marks, int stride, Outcome outcome) {
    private static final int MIN_FRAMES = 24;
    private static final int MAX_FRAMES = 1500;
    static final int MAX_MARKS = 500;

    enum Kind {
        AGENT,
        /** An agent that is not scored, such as a scripted hunter. */
        EXTRA,
        OBSTACLE,
        PICKUP
    }

    /** @param heading in degrees, anticlockwise from +x */
    record Pose(int x, int y, int heading) {}

    /** @param poses one a frame, up to the first frame in which it has been taken or caught, or has left */
    record Track(Kind kind, String group, int radius, List<Pose> poses) {}

    /** A collision, or else a pick-up being taken. */
    record Mark(boolean collision, int track, double time, int x, int y) {}

    /**
     * Plays an episode to its end.
     *
     * @param maxPoses over all that moves, which bounds the recording's size
     */
    static EpisodeRecording of(Episode episode, DrawingGrid grid, int maxPoses) {
        FrameSampler sampler = new FrameSampler(episode, grid, maxPoses);
        sampler.sample();
        for (int step = 1; !episode.isOver(); step++) {
            episode.step();
            sampler.mark();
            if (episode.isOver()) {
                sampler.sample();
            } else if (step % sampler.stride == 0) {
                sampler.sample();
                sampler.thin();
            }
        }
        return new EpisodeRecording(sampler.times, sampler.tracks, sampler.marks, sampler.stride, episode.outcome());
    }

    DrawingBounds extend(DrawingBounds bounds) {
        DrawingBounds all = bounds;
        for (Track track : tracks) {
            for (Pose pose : track.poses) {
                all = all.with(pose.x, pose.y, track.radius);
            }
        }
        return all;
    }

    boolean succeeded() {
        return value(Metric.SUCCESS) == 1;
    }

    /** Such as "Done in 4.9 s, 2 collisions, 3 of 4 pick-ups". */
    String verdict() {
        String ending = switch (outcome.ending()) {
            case "completed" -> "Done in";
            case "collision" -> "Crashed at";
            case "time-limit" -> "Out of time at";
            case "caught" -> "Caught at";
            case "stuck" -> "Stuck at";
            default -> outcome.ending() + " at";
        };
        long collisions = outcome.ending().equals("collision") ? 0 : (long) value(Metric.COLLISIONS);
        long pickups =
                tracks.stream().filter(track -> track.kind == Kind.PICKUP).count();
        return Markup.format("%s %.1f s", ending, value(Metric.TIME))
                + (collisions == 0 ? "" : ", " + collisions + (collisions == 1 ? " collision" : " collisions"))
                + (pickups == 0 ? "" : ", " + (long) value(Metric.PICKUPS) + " of " + pickups + " pick-ups");
    }

    private double value(String metric) {
        return outcome.value(
                SimulatorEngine.METRICS.stream().map(Metric::name).toList().indexOf(metric));
    }

    /** Keeps the items at even places. */
    static <T> void halve(List<T> items) {
        int kept = (items.size() + 1) / 2;
        for (int i = 1; i < kept; i++) {
            items.set(i, items.get(2 * i));
        }
        items.subList(kept, items.size()).clear();
    }

    private static final class FrameSampler {
        final List<Double> times = new ArrayList<>();
        final List<Track> tracks = new ArrayList<>();
        final List<Mark> marks = new ArrayList<>();
        int stride = 1;

        private final Episode episode;
        private final DrawingGrid grid;
        private final List<DiscView> discs = new ArrayList<>();
        private final int maxFrames;
        /** For each disc, how many collisions or pick-ups have their mark. */
        private final int[] marked;
        /** For each disc, whether its last pose has been taken. */
        private final boolean[] gone;

        FrameSampler(Episode episode, DrawingGrid grid, int maxPoses) {
            this.episode = episode;
            this.grid = grid;
            for (AgentView agent : episode.agents()) {
                follow(
                        agent,
                        agent.agentSpec().scored() ? Kind.AGENT : Kind.EXTRA,
                        agent.agentSpec().group());
            }
            episode.movingObstacles().forEach(obstacle -> follow(obstacle, Kind.OBSTACLE, ""));
            int movers = discs.size();
            episode.pickups().forEach(pickup -> follow(pickup, Kind.PICKUP, ""));
            maxFrames = Math.max(MIN_FRAMES, Math.min(MAX_FRAMES, maxPoses / movers));
            marked = new int[discs.size()];
            gone = new boolean[discs.size()];
        }

        private void follow(DiscView disc, Kind kind, String group) {
            discs.add(disc);
            tracks.add(new Track(kind, group, Math.max(1, grid.length(disc.radius())), new ArrayList<>()));
        }

        void sample() {
            times.add(episode.time());
            for (int i = 0; i < discs.size(); i++) {
                DiscView disc = discs.get(i);
                if (!gone[i]) {
                    int heading = disc instanceof AgentView agent ? (int) Math.round(agent.heading()) : 0;
                    tracks.get(i).poses.add(new Pose(grid.x(disc.x()), grid.y(disc.y()), heading));
                    gone[i] = !disc.isPresent();
                }
            }
        }

        /** Only on an odd count, so that the newest frame is among those kept. */
        void thin() {
            if (times.size() > maxFrames && times.size() % 2 == 1) {
                halve(times);
                for (Track track : tracks) {
                    if (track.poses.size() % 2 == 0) {
                        track.poses.add(track.poses.get(track.poses.size() - 1));
                    }
                    halve(track.poses);
                }
                stride *= 2;
            }
        }

        void mark() {
            for (int i = 0; i < discs.size() && marks.size() < MAX_MARKS; i++) {
                DiscView disc = discs.get(i);
                int count = disc instanceof AgentView agent
                        ? (agent.agentSpec().scored() ? agent.collisions() : 0)
                        : (disc.isPresent() ? 0 : 1);
                if (count > marked[i]) {
                    marked[i] = count;
                    marks.add(
                            new Mark(disc instanceof AgentView, i, episode.time(), grid.x(disc.x()), grid.y(disc.y())));
                }
            }
        }
    }
}
