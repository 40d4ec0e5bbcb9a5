package dev.steertune.results.internal.report;

import dev.steertune.results.internal.report.EpisodeFaultRecorder.Collision;
import dev.steertune.results.internal.report.EpisodeFaultRecorder.Moment;
import dev.steertune.results.internal.report.EpisodeFaultRecorder.Watched;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.simulator.spi.simulation.AgentView;
import dev.steertune.simulator.spi.simulation.DiscView;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Says why an episode failed, in the terms of its task, and when and where. */
public final class FailureText {
    private final Episode episode;
    private final EpisodeFaultRecorder watch;
    private final List<Watched> failed;

    /** Takes an episode that is over. */
    FailureText(Episode episode, EpisodeFaultRecorder watch) {
        this.episode = episode;
        this.watch = watch;
        failed = watch.agents.stream()
                .filter(watched -> !episode.taskStatus(watched.agent).isMet())
                .sorted(Comparator.comparingDouble(
                        watched -> episode.taskStatus(watched.agent).progress()))
                .toList();
    }

    /** Plays an episode. Empty if it succeeds. */
    public static Optional<String> play(PreparedScenario scenario, SteeringFactory steering, long seed) {
        Episode episode = new Episode(scenario, steering, seed);
        EpisodeFaultRecorder watch = new EpisodeFaultRecorder(episode);
        while (!episode.isOver()) {
            episode.step();
            watch.afterStep();
        }
        return Optional.of(new FailureText(episode, watch).why()).filter(why -> !why.isEmpty());
    }

    /** A few words for how a task with no end of its own has failed; empty for any other. */
    public static Optional<String> ofOngoing(TaskSpec task) {
        if (task instanceof TaskSpec.Escort) {
            return Optional.of("Escort out of place");
        }
        if (task instanceof TaskSpec.Hold) {
            return Optional.of("Away from its post");
        }
        if (task instanceof TaskSpec.Flock flock && flock.waypoints().isEmpty()) {
            return Optional.of("Flock not together");
        }
        return task instanceof TaskSpec.Tag ? Optional.of("Tagged nobody") : Optional.empty();
    }

    /** Such as "Done in 4.9 s" or "Escort out of place". */
    String ending() {
        String ending = episode.outcome().ending();
        String at = " at " + seconds(episode.time());
        return switch (ending) {
            case "completed" -> "Done in " + seconds(episode.time());
            case "collision" -> "Crashed" + at;
            case "caught" -> "Caught" + at;
            case "stuck" -> "Stuck" + at;
            default ->
                failed.stream()
                        .findFirst()
                        .flatMap(worst -> ofOngoing(worst.agent.agentSpec().task()))
                        .orElse("Out of time" + at);
        };
    }

    /** A clause in lower case; empty if the episode succeeded. */
    String why() {
        String ending = episode.outcome().ending();
        Collision fault = watch.firstFault;
        if (ending.equals("caught")) {
            AgentView prey = watch.agents.stream()
                    .map(watched -> watched.agent)
                    .filter(agent ->
                            !agent.isPresent() && !episode.taskStatus(agent).isMet())
                    .findFirst()
                    .orElse(watch.agents.get(0).agent);
            return name(prey) + "was caught " + when(prey, watch.now(prey));
        }
        if (ending.equals("completed") || ending.equals("collision") || failed.isEmpty()) {
            return fault == null
                    ? ""
                    : name(fault.agent()) + "hit " + (fault.withAgent() ? "another agent " : "an obstacle ")
                            + when(fault.agent(), fault.moment());
        }
        Watched worst = failed.get(0);
        String others = failed.size() > 1 ? failed.size() + " of " + watch.agents.size() + " agents failed; " : "";
        return others + name(worst.agent) + worst.agent.agentSpec().task().accept(new Shortfall(worst));
    }

    /** Nothing for an agent that is alone in being scored. */
    private String name(AgentView agent) {
        return watch.agents.size() == 1 ? "" : "agent " + (agent.index() + 1) + " ";
    }

    private static String when(AgentView agent, Moment moment) {
        return "at " + seconds(moment.time()) + ", at " + place(agent, moment);
    }

    private static String place(AgentView agent, Moment moment) {
        return "(" + length(agent, moment.x()) + ", " + length(agent, moment.y()) + ")";
    }

    /** To about the body's radius. */
    private static String length(AgentView agent, double length) {
        int decimals = (int) Math.max(0, Math.ceil(-Math.log10(agent.radius() / 2)));
        return BigDecimal.valueOf(length)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    private static String seconds(double time) {
        return Markup.format("%.1f s", time);
    }

    /** What one agent left undone. */
    private final class Shortfall implements TaskSpec.Visitor<String> {
        private final Watched watched;
        private final AgentView agent;

        Shortfall(Watched watched) {
            this.watched = watched;
            agent = watched.agent;
        }

        @Override
        public String visit(TaskSpec.Route task) {
            int stops = task.lap(new Point(0, 0)).size() * task.laps();
            int reached = agent.crowdAgent().waypointsReached();
            if (task.stop() && reached >= stops - 1 && agent.crowdAgent().distanceLeft() <= 2 * task.tolerance()) {
                return "did not come to rest at its goal" + end();
            }
            return (stops == 1 ? "did not reach its goal" : "reached " + reached + " of " + stops + " waypoints")
                    + end();
        }

        @Override
        public String visit(TaskSpec.Patrol task) {
            return visit(task.route());
        }

        @Override
        public String visit(TaskSpec.Hold task) {
            return "was " + length(agent, task.at().distanceTo(new Point(agent.x(), agent.y()))) + " from its post"
                    + end();
        }

        @Override
        public String visit(TaskSpec.Collect task) {
            long left = episode.pickups().stream().filter(DiscView::isPresent).count();
            return "left " + left + " of " + episode.pickups().size() + " pick-ups" + end();
        }

        @Override
        public String visit(TaskSpec.Rest task) {
            return "did not come to rest at its goal" + end();
        }

        @Override
        public String visit(TaskSpec.Catch task) {
            return "did not catch '" + task.group() + "'" + end();
        }

        @Override
        public String visit(TaskSpec.Survive task) {
            return "was caught " + when(agent, watch.now(agent));
        }

        @Override
        public String visit(TaskSpec.Flock task) {
            return (task.waypoints().isEmpty()
                            ? "was in a flock that did not move together"
                            : "was in a flock that did not reach its waypoints together")
                    + end();
        }

        @Override
        public String visit(TaskSpec.Tag task) {
            return "was \"it\" and tagged nobody" + end();
        }

        @Override
        public String visit(TaskSpec.Escort task) {
            Moment strayed = watched.strayed;
            return "kept its place as escort of '" + task.group() + "' for only "
                    + (int) (100 * episode.taskStatus(agent).quality()) + "% of the time"
                    + (strayed == null ? "" : "; its longest absence began " + when(agent, strayed));
        }

        private String end() {
            if (!agent.crowdAgent().reachable()) {
                return ": no path leads there from " + place(agent, watch.now(agent));
            }
            return watched.isStuck || episode.outcome().ending().equals("stuck")
                    ? ": stuck at " + place(agent, watched.standing) + " from " + seconds(watched.standing.time())
                    : ": the episode ended " + when(agent, watch.now(agent));
        }
    }
}
