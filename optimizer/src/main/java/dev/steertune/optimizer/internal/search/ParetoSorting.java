package dev.steertune.optimizer.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Non-dominated sorting and crowding, as in NSGA-II. Jenetics' own measures crowding across fronts. */
final class ParetoSorting {
    private ParetoSorting() {}

    /** The winner, and then front after front, each with its least crowded points first. */
    static List<Fitness> ranked(List<Fitness> candidates) {
        List<Fitness> rest = sortedWinnerFirst(candidates);
        List<Fitness> ranked = new ArrayList<>(rest.subList(0, Math.min(1, rest.size())));
        while (!rest.isEmpty()) {
            List<Fitness> front = new ArrayList<>();
            List<Fitness> beaten = new ArrayList<>();
            split(rest, front, beaten);
            byCrowding(front).stream()
                    .filter(point -> !point.candidate().equals(ranked.get(0).candidate()))
                    .forEach(ranked::add);
            rest = beaten;
        }
        return ranked;
    }

    /** The winner, and then each point that none dominates, the least crowded first. */
    static List<Fitness> front(List<Fitness> candidates) {
        List<Fitness> sorted = sortedWinnerFirst(candidates);
        List<Fitness> front = new ArrayList<>();
        split(sorted, front, new ArrayList<>());
        List<Fitness> ordered = new ArrayList<>(byCrowding(front));
        ordered.removeIf(point -> point.candidate().equals(sorted.get(0).candidate()));
        ordered.add(0, sorted.get(0));
        return ordered;
    }

    /** Adds to each key's last cost the squared distance from the best of every goal, with the goals scaled alike. */
    static void addDistanceFromIdeal(List<Fitness> candidates, int goals) {
        List<Fitness> front = new ArrayList<>();
        split(candidates, front, new ArrayList<>());
        for (int goal = 0; goal < goals; goal++) {
            double[] costs = finiteCosts(front.size() > 1 ? front : candidates, goal);
            double range = costs.length == 0 ? 0 : costs[costs.length - 1] - costs[0];
            for (Fitness fitness : range > 0 ? candidates : List.<Fitness>of()) {
                double offset = Math.max(0, fitness.point()[goal] - costs[0]) / range;
                fitness.key()[fitness.key().length - 1] += offset * offset;
            }
        }
    }

    private static List<Fitness> sortedWinnerFirst(List<Fitness> candidates) {
        List<Fitness> sorted = new ArrayList<>(candidates);
        sorted.sort(Fitness::compareWith);
        return sorted;
    }

    /** Of points that tie, only the first is on the front. */
    private static void split(List<Fitness> candidates, List<Fitness> front, List<Fitness> beaten) {
        for (int i = 0; i < candidates.size(); i++) {
            Fitness point = candidates.get(i);
            boolean isBeaten = false;
            for (int j = 0; j < candidates.size() && !isBeaten; j++) {
                isBeaten = candidates.get(j).dominates(point)
                        || (j < i && candidates.get(j).ties(point));
            }
            (isBeaten ? beaten : front).add(point);
        }
    }

    private static List<Fitness> byCrowding(List<Fitness> front) {
        double[] room = new double[front.size()];
        for (int axis = 0; axis < front.get(0).point().length; axis++) {
            addRoom(front, axis, room);
        }
        return IntStream.range(0, front.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -room[i]))
                .map(front::get)
                .toList();
    }

    private static void addRoom(List<Fitness> front, int axis, double[] room) {
        double[] costs = finiteCosts(front, axis);
        if (costs.length < 2 || costs[0] == costs[costs.length - 1]) {
            return;
        }
        List<Integer> order = IntStream.range(0, front.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> front.get(i).point()[axis]))
                .toList();
        int last = costs.length - 1;
        for (int i = 0; i <= last; i++) {
            boolean isEnd = i == 0 || i == last;
            room[order.get(i)] +=
                    isEnd ? Double.POSITIVE_INFINITY : (costs[i + 1] - costs[i - 1]) / (costs[last] - costs[0]);
        }
    }

    private static double[] finiteCosts(List<Fitness> candidates, int axis) {
        double[] costs = candidates.stream()
                .mapToDouble(fitness -> fitness.point()[axis])
                .filter(Double::isFinite)
                .toArray();
        Arrays.sort(costs);
        return costs;
    }
}
