package dev.steertune.trainer.internal.learning;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.simulation.AgentView;
import dev.steertune.simulator.spi.simulation.Ending;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Network;
import dev.steertune.steering.spi.policy.NetworkChooser;
import dev.steertune.trainer.internal.portfolio.Reward;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Plays training episodes with exploration, and assigns a reward to each choice. */
public final class Rollouts {
    /** The share of the time limit that is gone; whether there has been a collision; the scenario's ease. */
    public static final int HINTS = 3;

    /** What an agent pays at once for a collision of its own, since a crowd's reward cannot say whose fault it was. */
    private static final double COLLISION = 0.5;
    /**
     * Over a scenario's whole time limit, a reward is discounted to about e to the minus this. As a time-out is no end,
     * nothing else tells the learner that waiting has a price.
     */
    private static final double DISCOUNT_RATE = 1;
    /** In a crowd only so many agents explore. The others do their best, or no episode would succeed. */
    private static final int EXPLORERS = 2;
    /** How often a demonstration takes the favourite, and not another member. */
    private static final double BEST_MEMBER_PROBABILITY = 0.5;

    /** The hardest scenario is played this many times more than the easiest, in which there is little to learn. */
    private static final int REPEATS = 3;

    record Played(List<Trajectory> trajectories, double reward) {}

    private final PolicyWrapper wrapper;
    private final List<Scenario> scenarios;
    /** Indices of the stages, in the order in which they are played again and again. */
    private final List<Integer> order = new ArrayList<>();

    private final long seed;
    private final double[] meanRewards;
    private final int[] bestMembers;
    private final Reward reward;

    /** For each scenario, the ease is the reward that is usual there, and the favourite the member that suits it. */
    public Rollouts(
            PolicyWrapper wrapper,
            List<Scenario> scenarios,
            double[] meanRewards,
            int[] bestMembers,
            Reward reward,
            long seed) {
        this.wrapper = wrapper;
        this.scenarios = scenarios;
        this.seed = Seeds.derive(seed, "practice", 0);
        this.meanRewards = meanRewards;
        this.bestMembers = bestMembers;
        this.reward = reward;
        double easiest = Arrays.stream(meanRewards).max().orElseThrow();
        double spread = easiest - Arrays.stream(meanRewards).min().orElseThrow();
        for (int scenario = 0; scenario < meanRewards.length; scenario++) {
            long more = spread == 0 ? 0 : Math.round(REPEATS * (easiest - meanRewards[scenario]) / spread);
            order.addAll(Collections.nCopies(1 + (int) more, scenario));
        }
        Collections.shuffle(order, new Random(this.seed));
    }

    /** Plays the episode with this number mostly with the scenario's favourite, by a network of the policy's size. */
    Played demonstrate(Network policy, int number) {
        float[] logits = new float[policy.outputs()];
        double probabilities = Math.max(1, logits.length - 1) * BEST_MEMBER_PROBABILITY / (1 - BEST_MEMBER_PROBABILITY);
        logits[bestMembers[scenarioOf(number)]] = (float) StrictMath.log(probabilities);
        return play(Network.of(new float[policy.inputs()][logits.length], logits), number);
    }

    /** Plays the episode with this number. */
    Played play(Network network, int number) {
        PreparedScenario prepared = (PreparedScenario) scenarios.get(scenarioOf(number));
        ScenarioSpec spec = prepared.spec();
        long episodeSeed = Seeds.derive(seed, "episode", number);
        float[] hints = {0, 0, (float) meanRewards[scenarioOf(number)]};
        Map<Integer, SamplingChooser> explorers = new TreeMap<>();
        for (int agent : whoExplores(spec, episodeSeed)) {
            explorers.put(agent, new SamplingChooser(network, hints, Seeds.derive(episodeSeed, "explore", agent)));
        }
        int[] next = {0};
        SteeringFactory steeringFactory = wrapper.steeringFactory((unused, agentSeed) -> {
            SamplingChooser explorer = explorers.get(next[0]++);
            return explorer == null ? new NetworkChooser(network) : explorer;
        });
        Episode episode = new Episode(prepared, steeringFactory, episodeSeed);
        List<AgentView> agents = episode.agents().stream()
                .filter(agent -> wrapper.choosesFor(agent.agentSpec()))
                .toList();
        int[] collisions = new int[agents.size()];
        while (!episode.isOver()) {
            episode.step();
            hints[0] = (float) (episode.time() / spec.timeLimit());
            for (int i = 0; i < collisions.length; i++) {
                if (agents.get(i).collisions() > collisions[i]) {
                    collisions[i] = agents.get(i).collisions();
                    hints[1] = 1;
                    SamplingChooser explorer = explorers.get(i);
                    if (explorer != null && reward.mindsCollisions()) {
                        explorer.reward(-COLLISION);
                    }
                }
            }
        }
        Outcome outcome = episode.outcome();
        double earned = reward.of(outcome);
        List<Trajectory> trajectories = new ArrayList<>();
        explorers.forEach((agent, explorer) -> {
            double period = wrapper.period(spec, agents.get(agent).agentSpec());
            explorer.reward(earned);
            double discount = 1 / (1 + DISCOUNT_RATE * period / spec.timeLimit());
            trajectories.add(explorer.trajectory(discount, isTimeOut(outcome), agents.size()));
        });
        return new Played(trajectories, earned);
    }

    /** Whether the policy steers several agents at once in any scenario. */
    boolean hasCrowds() {
        return scenarios.stream().anyMatch(scenario -> steeredIn(((PreparedScenario) scenario).spec()) > 1);
    }

    private int steeredIn(ScenarioSpec spec) {
        return spec.agentSpecs().stream()
                .filter(wrapper::choosesFor)
                .mapToInt(AgentSpec::count)
                .sum();
    }

    private int scenarioOf(int episode) {
        return order.get(episode % order.size());
    }

    /** Indices among the agents that a policy steers. */
    private List<Integer> whoExplores(ScenarioSpec spec, long episodeSeed) {
        int agents = steeredIn(spec);
        List<Integer> all = new ArrayList<>(IntStream.range(0, agents).boxed().toList());
        Collections.shuffle(all, new Random(episodeSeed));
        return all.subList(0, Math.min(agents, EXPLORERS));
    }

    private static boolean isTimeOut(Outcome outcome) {
        return outcome.ending().equals(Json.nameOf(Ending.TIME_LIMIT));
    }
}
