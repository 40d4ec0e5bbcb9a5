package dev.steertune.benchmarks.internal;

/** Cells over a box. A place outside the box counts as in the nearest cell. */
final class GridCells {
    int columns = 1;
    int rows = 1;

    private double left;
    private double bottom;
    private double perWidth = 1;
    private double perHeight = 1;

    /**
     * Covers a box with rows of the wanted height, or with taller ones if there would be too many cells.
     *
     * @param narrowing how many times as tall as wide a cell is
     */
    void cover(double left, double bottom, double right, double top, double wantedHeight, int narrowing, int most) {
        double width = Math.max(0, right - left) * narrowing;
        double height = Math.max(0, top - bottom);
        double size =
                Math.max(wantedHeight, Math.max(Math.sqrt(width * height / most), Math.max(width, height) / most));
        while (size > 0 && (width / size + 1) * (height / size + 1) > most) {
            size *= 1.2;
        }
        this.left = left;
        this.bottom = bottom;
        perHeight = size > 0 ? 1 / size : 0;
        perWidth = perHeight * narrowing;
        columns = (int) (width * perHeight) + 1;
        rows = (int) (height * perHeight) + 1;
    }

    int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - left) * perWidth)));
    }

    int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - bottom) * perHeight)));
    }
}
