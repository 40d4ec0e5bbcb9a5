package dev.steertune.simulator.internal.space;

/** Square cells over a box. A place outside the box counts as in the nearest cell. */
final class Cells {
    int columns = 1;
    int rows = 1;

    private double left;
    private double bottom;
    private double perSize = 1;

    /** Covers a box with cells of the wanted size, or with larger ones if there would be too many. */
    void cover(double left, double bottom, double right, double top, double wantedSize, int most) {
        double width = Math.max(0, right - left);
        double height = Math.max(0, top - bottom);
        double size = Math.max(wantedSize, Math.max(Math.sqrt(width * height / most), Math.max(width, height) / most));
        while (size > 0 && (width / size + 1) * (height / size + 1) > most) {
            size *= 1.2;
        }
        this.left = left;
        this.bottom = bottom;
        perSize = size > 0 ? 1 / size : 0;
        columns = (int) (width * perSize) + 1;
        rows = (int) (height * perSize) + 1;
    }

    int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - left) * perSize)));
    }

    int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - bottom) * perSize)));
    }
}
