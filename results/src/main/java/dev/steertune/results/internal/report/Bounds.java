package dev.steertune.results.internal.report;

/** The smallest box round some discs, in a grid's cells. */
record Bounds(double left, double top, double right, double bottom) {
    static final Bounds EMPTY = new Bounds(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

    Bounds with(double x, double y, double radius) {
        return new Bounds(
                Math.min(left, x - radius),
                Math.min(top, y - radius),
                Math.max(right, x + radius),
                Math.max(bottom, y + radius));
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }
}
