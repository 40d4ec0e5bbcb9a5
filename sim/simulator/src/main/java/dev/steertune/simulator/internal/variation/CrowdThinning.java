package dev.steertune.simulator.internal.variation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a large crowd smaller, for the search to race on. It keeps the crowd's density, because values that are tuned
 * on a sparse crowd fail in a dense one.
 */
public final class CrowdThinning {
    /** A crowd of more than twice this many agents is thinned to a third, within once and twice this many. */
    static final int AGENTS = 32;

    /** A group this small, such as the player or a few guards, stays whole. */
    private static final int SMALL_GROUP = 4;

    private CrowdThinning() {}

    /** The thinned scenario's file; empty for a crowd that is small enough. */
    public static Optional<ObjectNode> of(ScenarioSpec spec, String json, long seed) {
        if (spec.agentCount() <= 2 * AGENTS) {
            return Optional.empty();
        }
        // Fewer would not crowd a door, and the search would then choose gaps that a full crowd has no room for.
        double share = Math.max(AGENTS, Math.min(2 * AGENTS, spec.agentCount() / 3.0)) / spec.agentCount();
        List<AgentSpec> agents = spec.agentSpecs();
        Map<String, List<Integer>> groups = IntStream.range(0, agents.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> agents.get(i).group(), LinkedHashMap::new, Collectors.toList()));
        ScenarioJson file = new ScenarioJson(json);
        Random random = new Random(seed);
        Set<Integer> kept = new TreeSet<>();
        for (List<Integer> group : groups.values()) {
            List<Integer> singles =
                    group.stream().filter(i -> agents.get(i).count() == 1).toList();
            kept.addAll(neighbours(agents, singles, thinned(singles.size(), share), random));
            for (int i : group) {
                if (agents.get(i).count() > 1) {
                    shrink(
                            agents.get(i),
                            file.agents().get(i),
                            thinned(agents.get(i).count(), share));
                    kept.add(i);
                }
            }
        }
        ScenarioJson.set(
                file.root,
                "agents",
                Json.array().addAll(kept.stream().map(file.agents()::get).toList()));
        return Optional.of(file.root);
    }

    private static int thinned(int count, double share) {
        return Math.min(count, Math.max(SMALL_GROUP, (int) Math.round(share * count)));
    }

    /** Half are those nearest to a random agent's start. The rest are nearest to its goal, and so meet or block it. */
    private static List<Integer> neighbours(List<AgentSpec> agents, List<Integer> entries, int count, Random random) {
        if (count == entries.size()) {
            return entries;
        }
        AgentSpec centre = agents.get(entries.get(random.nextInt(entries.size())));
        Point start = centre.spawn().min();
        Stream<Integer> atStart = byDistance(agents, entries, start).limit(count / 2);
        Stream<Integer> atGoal =
                byDistance(agents, entries, ScenarioVariation.goalOf(centre).orElse(start));
        return Stream.concat(atStart, atGoal).distinct().limit(count).toList();
    }

    private static Stream<Integer> byDistance(List<AgentSpec> agents, List<Integer> entries, Point to) {
        return entries.stream()
                .sorted(Comparator.comparingDouble(
                        i -> agents.get(i).spawn().min().distanceTo(to)));
    }

    /** Shrinks the spawn box about its centre with the count, but leaves room for obstacles in it. */
    private static void shrink(AgentSpec agent, JsonNode entry, int count) {
        double inset = (1 - Math.sqrt(Math.min(1, 1.5 * count / agent.count()))) / 2;
        Point min = agent.spawn().min();
        Point max = agent.spawn().max();
        double x = inset * (max.x() - min.x());
        double y = inset * (max.y() - min.y());
        JsonNode spawn = ScenarioJson.get(entry, "spawn");
        ScenarioJson.set(entry, "count", Json.number(count));
        ScenarioJson.set(spawn, "min", ScenarioJson.point(new Point(min.x() + x, min.y() + y)));
        ScenarioJson.set(spawn, "max", ScenarioJson.point(new Point(max.x() - x, max.y() - y)));
    }
}
