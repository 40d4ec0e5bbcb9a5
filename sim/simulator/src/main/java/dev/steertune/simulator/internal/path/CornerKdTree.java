package dev.steertune.simulator.internal.path;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Corners that lie together in a box, halved again and again: a k-d tree.
 *
 * @param members the corners' indices, in a leaf
 * @param halves none, in a leaf
 * @param last the highest index in it
 */
@SuppressWarnings("ArrayRecordComponent")
record CornerKdTree(
        double left, double bottom, double right, double top, int last, int[] members, List<CornerKdTree> halves) {
    private static final int LEAF = 16;

    static CornerKdTree of(PathCorner[] corners, int[] indices) {
        DoubleSummaryStatistics x =
                Arrays.stream(indices).mapToDouble(i -> corners[i].tight().x()).summaryStatistics();
        DoubleSummaryStatistics y =
                Arrays.stream(indices).mapToDouble(i -> corners[i].tight().y()).summaryStatistics();
        int last = Arrays.stream(indices).max().orElse(-1);
        if (indices.length <= LEAF) {
            return new CornerKdTree(x.getMin(), y.getMin(), x.getMax(), y.getMax(), last, indices, List.of());
        }
        boolean wide = x.getMax() - x.getMin() > y.getMax() - y.getMin();
        int[] sorted = Arrays.stream(indices)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> wide ? corners[i].tight().x() : corners[i].tight().y()))
                .mapToInt(Integer::intValue)
                .toArray();
        List<CornerKdTree> halves = List.of(
                of(corners, Arrays.copyOfRange(sorted, 0, sorted.length / 2)),
                of(corners, Arrays.copyOfRange(sorted, sorted.length / 2, sorted.length)));
        return new CornerKdTree(x.getMin(), y.getMin(), x.getMax(), y.getMax(), last, new int[0], halves);
    }
}
