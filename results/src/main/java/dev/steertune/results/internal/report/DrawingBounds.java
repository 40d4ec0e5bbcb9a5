package dev.steertune.results.internal.report;

/** The smallest box round some discs, in a grid's cells. */
record DrawingBounds(double left, double top, double right, double bottom) {
    static final DrawingBounds EMPTY =
            new DrawingBounds(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

    DrawingBounds with(double x, double y, double radius) {
        return new DrawingBounds(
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
