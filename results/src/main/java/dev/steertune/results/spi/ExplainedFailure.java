package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.internal.report.FailureText;
import dev.steertune.results.internal.report.Markup;
import dev.steertune.results.internal.report.RunReplayer;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One of the winner's failed episodes, with the reason in words.
 *
 * @param seed as text, for {@code simulate --seed}; empty unless the scenario is listed more than once
 */
public record ExplainedFailure(String scenario, String set, String seed, String why) {
    /** Steps of one agent that may be played again to find out when and where: about a second's worth. */
    private static final long MAX_WORK = 400_000;
    /** Reading a large level costs more than playing on it. */
    private static final int MAX_SCENARIOS = 30;

    /** The first so many. Those that there is no time to play again are explained by their metrics alone. */
    public static List<ExplainedFailure> listFor(FinishedRun run, int most) {
        List<Summary.Failure> all = run.summary().failures();
        Map<String, Long> counts =
                all.stream().collect(Collectors.groupingBy(Summary.Failure::scenario, Collectors.counting()));
        Explainer explainer = new Explainer(run);
        return all.stream()
                .limit(most)
                .map(failure -> new ExplainedFailure(
                        failure.scenario(),
                        failure.set(),
                        counts.getOrDefault(failure.scenario(), 0L) > 1 ? Long.toString(failure.seed()) : "",
                        explainer.why(failure)))
                .toList();
    }

    /** Plays an episode, and says why it fails; empty if it does not. */
    public static String why(PreparedScenario scenario, SteeringFactory steering, long seed) {
        return FailureText.play(scenario, steering, seed).orElse("");
    }

    private static final class Explainer {
        private final Optional<RunReplayer> player;
        private final Map<String, PreparedScenario> scenarios = new HashMap<>();
        private long work;

        Explainer(FinishedRun run) {
            player = RunReplayer.of(run);
        }

        String why(Summary.Failure failure) {
            try {
                return player.flatMap(open -> explain(open, failure)).orElseGet(() -> byMetrics(failure));
            } catch (InputException missingScenario) {
                return byMetrics(failure);
            }
        }

        private Optional<String> explain(RunReplayer open, Summary.Failure failure) {
            if (scenarios.size() == MAX_SCENARIOS && !scenarios.containsKey(failure.hash())) {
                return Optional.empty();
            }
            PreparedScenario scenario = scenarios.computeIfAbsent(failure.hash(), open::scenario);
            ScenarioSpec spec = scenario.spec();
            if (open.isSameSimulation() && work < MAX_WORK) {
                work += ((long) (failure.metrics().getOrDefault(Metric.TIME, spec.timeLimit()) / spec.timeStep()))
                        * spec.agentCount();
                return FailureText.play(
                        scenario, open.steering(open.run().summary().winner()), failure.seed());
            }
            // Without playing it, the task is known only if all scored agents have the same kind.
            List<Optional<String>> kinds = spec.agentSpecs().stream()
                    .filter(AgentSpec::scored)
                    .map(agentSpec -> FailureText.ofOngoing(agentSpec.task()))
                    .distinct()
                    .toList();
            return kinds.size() == 1 && Set.of("time-limit", "unmet").contains(failure.ending())
                    ? kinds.get(0).map(text -> text.toLowerCase(Locale.ROOT))
                    : Optional.empty();
        }

        /** Our simulator fails a finished episode only for collisions, but a game has its own reasons. */
        private static String byMetrics(Summary.Failure failure) {
            long collisions = Math.round(failure.metrics().getOrDefault(Metric.COLLISIONS, 0.0));
            Double time = failure.metrics().get(Metric.TIME);
            String when = time == null ? "" : Markup.format(" at %.1f s", time);
            return switch (failure.ending()) {
                case "completed" ->
                    collisions == 0 ? "no success" : collisions + (collisions == 1 ? " collision" : " collisions");
                case "time-limit", "unmet" -> "its task was not done" + when;
                default -> failure.ending() + when;
            };
        }
    }
}
