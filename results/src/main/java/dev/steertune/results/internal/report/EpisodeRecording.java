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
 * @param collisions the places of all of them, however many marks there are
 * @param stuck where agents stood still with their task undone
 * @param ending as {@link FailureText#ending}
 * @param why as {@link FailureText#why}
 */
record EpisodeRecording(
        List<Double> times,
        List<Track> tracks,
        List<Mark> marks,
        List<Spot> collisions,
        List<Spot> stuck,
        int stride,
        Outcome outcome,
        String ending,
        String why) {
    private static final int MIN_FRAMES = 24;
    private static final int MAX_FRAMES = 1500;
    static final int MAX_MARKS = 500;
    /** The first agents, whose decisions and planned paths are kept. */
    static final int MAX_RECORDED_AGENTS = 8;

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
    record Track(Kind kind, String group, int radius, List<Pose> poses, List<PlanRecorder.Plan> plans) {}

    record Spot(double time, int x, int y) {}

    /** A collision, or else a pick-up being taken. */
    record Mark(boolean collision, int track, double time, int x, int y) {}

    /**
     * Plays an episode to its end.
     *
     * @param maxPoses over all that moves, which bounds the recording's size
     */
    static EpisodeRecording of(Episode episode, DrawingGrid grid, int maxPoses) {
        FrameSampler sampler = new FrameSampler(episode, grid, maxPoses);
        EpisodeFaultRecorder watch = new EpisodeFaultRecorder(episode);
        sampler.sample();
        for (int step = 1; !episode.isOver(); step++) {
            episode.step();
            watch.afterStep();
            sampler.planners.forEach(planner -> planner.afterStep(episode.time()));
            sampler.mark();
            if (episode.isOver()) {
                sampler.sample();
            } else if (step % sampler.stride == 0) {
                sampler.sample();
                sampler.thin();
            }
        }
        FailureText text = new FailureText(episode, watch);
        return new EpisodeRecording(
                sampler.times,
                sampler.tracks,
                sampler.marks,
                spots(watch.collisions, grid),
                spots(watch.stuck, grid),
                sampler.stride,
                episode.outcome(),
                text.ending(),
                text.why());
    }

    private static List<Spot> spots(List<EpisodeFaultRecorder.Moment> moments, DrawingGrid grid) {
        return moments.stream()
                .map(moment -> new Spot(moment.time(), grid.x(moment.x()), grid.y(moment.y())))
                .toList();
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
        long hits = outcome.ending().equals("collision") ? 0 : (long) value(Metric.COLLISIONS);
        long pickups =
                tracks.stream().filter(track -> track.kind == Kind.PICKUP).count();
        return ending
                + (hits == 0 ? "" : ", " + hits + (hits == 1 ? " collision" : " collisions"))
                + (pickups == 0 ? "" : ", " + (long) value(Metric.PICKUPS) + " of " + pickups + " pick-ups");
    }

    double value(String metric) {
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
        final List<PlanRecorder> planners = new ArrayList<>();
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
            List<PlanRecorder.Plan> plans = List.of();
            if (disc instanceof AgentView agent
                    && agent.agentSpec().task().plans()
                    && planners.size() < MAX_RECORDED_AGENTS) {
                PlanRecorder planner = new PlanRecorder(agent.crowdAgent(), grid);
                planners.add(planner);
                plans = planner.plans;
            }
            tracks.add(new Track(kind, group, Math.max(1, grid.length(disc.radius())), new ArrayList<>(), plans));
        }

        void sample() {
            times.add(episode.time());
            for (int i = 0; i < discs.size(); i++) {
                DiscView disc = discs.get(i);
                if (!gone[i]) {
                    int heading = disc instanceof AgentView agent ? (int) Math.round(grid.upward(agent.heading())) : 0;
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
            for (int i = 0; i < discs.size(); i++) {
                DiscView disc = discs.get(i);
                int count = disc instanceof AgentView agent
                        ? (agent.agentSpec().scored() ? agent.collisions() : 0)
                        : (disc.isPresent() ? 0 : 1);
                if (count > marked[i] && (marks.size() < MAX_MARKS || !(disc instanceof AgentView))) {
                    marked[i] = count;
                    marks.add(
                            new Mark(disc instanceof AgentView, i, episode.time(), grid.x(disc.x()), grid.y(disc.y())));
                }
            }
        }
    }
}
