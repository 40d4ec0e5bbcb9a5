package dev.steertune.results.internal.report;

/** The bounding box of a drawing, in the cells of a {@link DrawingGrid}. */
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
