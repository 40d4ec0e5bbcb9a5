package dev.steertune.steering.internal.geometry;

import java.util.Arrays;

/**
 * A dynamic bounding volume hierarchy of axis-aligned boxes. A search is a loop over {@link #nextIn} or {@link
 * #nextAlong} and keeps no state here, so threads can search at once.
 */
final class BoxTree {
    static final int NONE = -1;

    /** Left, bottom, right and top of each node. */
    private double[] boxes = new double[64];

    private int[] parent = new int[16];
    private int[] first = new int[16];
    private int[] second = new int[16];
    private int root = NONE;
    private int used;

    /** The head of the list of unused nodes, which is linked through {@code parent}. */
    private int unused = NONE;

    boolean isEmpty() {
        return root == NONE;
    }

    /** One side of the box round everything: 0 to 3 for left, bottom, right and top. */
    double bound(int side) {
        return root == NONE ? 0 : boxes[4 * root + side];
    }

    /** Adds a box and returns its leaf, a small number that is used again after it is removed. */
    int insert(double left, double bottom, double right, double top) {
        int leaf = allocate();
        boxes[4 * leaf] = left;
        boxes[4 * leaf + 1] = bottom;
        boxes[4 * leaf + 2] = right;
        boxes[4 * leaf + 3] = top;
        if (root == NONE) {
            root = leaf;
            return leaf;
        }
        int sibling = siblingFor(leaf);
        int pair = allocate();
        replace(parent[sibling], sibling, pair);
        first[pair] = sibling;
        second[pair] = leaf;
        parent[sibling] = pair;
        parent[leaf] = pair;
        refit(pair);
        return leaf;
    }

    void remove(int leaf) {
        int pair = parent[leaf];
        if (pair == NONE) {
            root = NONE;
        } else {
            int above = parent[pair];
            replace(above, pair, first[pair] == leaf ? second[pair] : first[pair]);
            release(pair);
            refit(above);
        }
        release(leaf);
    }

    /** The next leaf after one, or the first after {@link #NONE}, that touches a box. */
    int nextIn(int after, double left, double bottom, double right, double top) {
        int node = after == NONE ? root : skip(after);
        while (node != NONE) {
            int at = 4 * node;
            if (boxes[at] > right || boxes[at + 2] < left || boxes[at + 1] > top || boxes[at + 3] < bottom) {
                node = skip(node);
            } else if (first[node] == NONE) {
                return node;
            } else {
                node = first[node];
            }
        }
        return NONE;
    }

    /** Likewise for the leaves that a disc may touch on a straight move. */
    int nextAlong(int after, double x, double y, double moveX, double moveY, double radius) {
        double spanX = Math.abs(moveX);
        double spanY = Math.abs(moveY);
        int node = after == NONE ? root : skip(after);
        while (node != NONE) {
            // The separating axis test, with all lengths doubled.
            int at = 4 * node;
            double width = boxes[at + 2] - boxes[at] + 2 * radius;
            double height = boxes[at + 3] - boxes[at + 1] + 2 * radius;
            double dx = boxes[at] - x + (boxes[at + 2] - x) - moveX;
            double dy = boxes[at + 1] - y + (boxes[at + 3] - y) - moveY;
            if (Math.abs(dx) > width + spanX
                    || Math.abs(dy) > height + spanY
                    || Math.abs(moveX * dy - moveY * dx) > spanX * height + spanY * width) {
                node = skip(node);
            } else if (first[node] == NONE) {
                return node;
            } else {
                node = first[node];
            }
        }
        return NONE;
    }

    /** The node that follows all the descendants of this one. */
    private int skip(int from) {
        int node = from;
        int above = parent[node];
        while (above != NONE && second[above] == node) {
            node = above;
            above = parent[node];
        }
        return above == NONE ? NONE : second[above];
    }

    /** Descends for as long as that adds less to the sum of all perimeters than pairing with the node itself. */
    private int siblingFor(int leaf) {
        int node = root;
        while (first[node] != NONE) {
            double viaFirst = leastGrowth(first[node], leaf);
            double viaSecond = leastGrowth(second[node], leaf);
            if (perimeter(node, node) <= Math.min(viaFirst, viaSecond)) {
                break;
            }
            boolean tied = viaFirst == viaSecond && perimeter(first[node], leaf) < perimeter(second[node], leaf);
            node = viaFirst < viaSecond || tied ? first[node] : second[node];
        }
        return node;
    }

    private double leastGrowth(int node, int leaf) {
        double joined = perimeter(node, leaf);
        return first[node] == NONE ? joined : joined - perimeter(node, node) + perimeter(leaf, leaf);
    }

    /** Half the perimeter of the box round two nodes. */
    private double perimeter(int a, int b) {
        return greater(boxes[4 * a + 2], boxes[4 * b + 2])
                - lesser(boxes[4 * a], boxes[4 * b])
                + (greater(boxes[4 * a + 3], boxes[4 * b + 3]) - lesser(boxes[4 * a + 1], boxes[4 * b + 1]));
    }

    private void refit(int from) {
        for (int node = from; node != NONE; node = parent[node]) {
            if (!rotate(first[node], second[node])) {
                rotate(second[node], first[node]);
            }
            enclose(node);
        }
    }

    /** Swaps a node with a child of its sibling if that shrinks the sibling. This keeps sorted input from making a chain. */
    private boolean rotate(int node, int sibling) {
        if (first[sibling] == NONE) {
            return false;
        }
        double withFirst = perimeter(node, first[sibling]);
        double withSecond = perimeter(node, second[sibling]);
        if (lesser(withFirst, withSecond) >= perimeter(sibling, sibling)) {
            return false;
        }
        int raised = withFirst < withSecond ? second[sibling] : first[sibling];
        replace(parent[node], node, raised);
        replace(sibling, raised, node);
        enclose(sibling);
        return true;
    }

    private void enclose(int node) {
        int a = 4 * first[node];
        int b = 4 * second[node];
        boxes[4 * node] = lesser(boxes[a], boxes[b]);
        boxes[4 * node + 1] = lesser(boxes[a + 1], boxes[b + 1]);
        boxes[4 * node + 2] = greater(boxes[a + 2], boxes[b + 2]);
        boxes[4 * node + 3] = greater(boxes[a + 3], boxes[b + 3]);
    }

    private void replace(int above, int child, int replacement) {
        parent[replacement] = above;
        if (above == NONE) {
            root = replacement;
        } else if (first[above] == child) {
            first[above] = replacement;
        } else {
            second[above] = replacement;
        }
    }

    private int allocate() {
        int node = unused;
        if (node != NONE) {
            unused = parent[node];
        } else {
            if (used == parent.length) {
                boxes = Arrays.copyOf(boxes, 8 * used);
                parent = Arrays.copyOf(parent, 2 * used);
                first = Arrays.copyOf(first, 2 * used);
                second = Arrays.copyOf(second, 2 * used);
            }
            node = used;
            used++;
        }
        parent[node] = NONE;
        first[node] = NONE;
        return node;
    }

    private void release(int node) {
        parent[node] = unused;
        unused = node;
    }

    // Math.min and Math.max take slow care of NaN.
    private static double lesser(double a, double b) {
        return a < b ? a : b;
    }

    private static double greater(double a, double b) {
        return a > b ? a : b;
    }
}
