package dev.steertune.optimizer.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Non-dominated sorting and crowding, as in NSGA-II. Jenetics' own measures crowding across fronts. */
final class Pareto {
    private Pareto() {}

    /** The winner, and then front after front, each with its loneliest points first. */
    static List<Standing> ranked(List<Standing> field) {
        List<Standing> rest = sortedWinnerFirst(field);
        List<Standing> ranked = new ArrayList<>(rest.subList(0, Math.min(1, rest.size())));
        while (!rest.isEmpty()) {
            List<Standing> front = new ArrayList<>();
            List<Standing> beaten = new ArrayList<>();
            split(rest, front, beaten);
            byCrowding(front).stream()
                    .filter(point -> !point.candidate().equals(ranked.get(0).candidate()))
                    .forEach(ranked::add);
            rest = beaten;
        }
        return ranked;
    }

    /** The winner, and then each point that none dominates, the loneliest first. */
    static List<Standing> front(List<Standing> field) {
        List<Standing> sorted = sortedWinnerFirst(field);
        List<Standing> front = new ArrayList<>();
        split(sorted, front, new ArrayList<>());
        List<Standing> ordered = new ArrayList<>(byCrowding(front));
        ordered.removeIf(point -> point.candidate().equals(sorted.get(0).candidate()));
        ordered.add(0, sorted.get(0));
        return ordered;
    }

    /** Adds to each key's last cost the squared distance from the best of every goal, with the goals scaled alike. */
    static void addDistanceFromIdeal(List<Standing> field, int goals) {
        List<Standing> front = new ArrayList<>();
        split(field, front, new ArrayList<>());
        for (int goal = 0; goal < goals; goal++) {
            double[] costs = finiteCosts(front.size() > 1 ? front : field, goal);
            double range = costs.length == 0 ? 0 : costs[costs.length - 1] - costs[0];
            for (Standing standing : range > 0 ? field : List.<Standing>of()) {
                double offset = Math.max(0, standing.point()[goal] - costs[0]) / range;
                standing.key()[standing.key().length - 1] += offset * offset;
            }
        }
    }

    private static List<Standing> sortedWinnerFirst(List<Standing> field) {
        List<Standing> sorted = new ArrayList<>(field);
        sorted.sort(Standing::compareWith);
        return sorted;
    }

    /** Of points that tie, only the first is on the front. */
    private static void split(List<Standing> field, List<Standing> front, List<Standing> beaten) {
        for (int i = 0; i < field.size(); i++) {
            Standing point = field.get(i);
            boolean isBeaten = false;
            for (int j = 0; j < field.size() && !isBeaten; j++) {
                isBeaten =
                        field.get(j).dominates(point) || (j < i && field.get(j).ties(point));
            }
            (isBeaten ? beaten : front).add(point);
        }
    }

    private static List<Standing> byCrowding(List<Standing> front) {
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

    private static void addRoom(List<Standing> front, int axis, double[] room) {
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

    private static double[] finiteCosts(List<Standing> field, int axis) {
        double[] costs = field.stream()
                .mapToDouble(standing -> standing.point()[axis])
                .filter(Double::isFinite)
                .toArray();
        Arrays.sort(costs);
        return costs;
    }
}
