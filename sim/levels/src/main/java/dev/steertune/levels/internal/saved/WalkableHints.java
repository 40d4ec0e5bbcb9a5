package dev.steertune.levels.internal.saved;

import dev.steertune.levels.internal.model.AreaIndex;
import dev.steertune.levels.internal.model.Floor;
import dev.steertune.levels.internal.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Makes a floor of the walkable polygons that a game gives, such as its navigation mesh or its floor tiles. */
final class WalkableHints {
    private static final int DRAWS = 20_000;

    private WalkableHints() {}

    static Floor floor(List<Shape.Area> walkable, double tile) {
        AreaIndex index = new AreaIndex(walkable);
        double total =
                walkable.stream().mapToDouble(area -> area.bounds().getArea()).sum();
        List<Coordinate> points = new ArrayList<>();
        Random random = new Random(1);
        double draws = 0;
        for (Shape.Area area : walkable) {
            Envelope box = area.bounds();
            for (draws += DRAWS * box.getArea() / total; draws >= 1; draws--) {
                Coordinate at = new Coordinate(
                        box.getMinX() + random.nextDouble() * box.getWidth(),
                        box.getMinY() + random.nextDouble() * box.getHeight());
                if (index.covers(at)) {
                    points.add(at);
                }
            }
        }
        return new Floor(
                points, at -> isNear(index, at, tile / 2) ? Floor.PLAIN : Floor.VOID, List.of(), Floor.Source.GIVEN);
    }

    /** A navigation mesh keeps a margin from the walls, and a shortest path cuts into it at corners. */
    private static boolean isNear(AreaIndex index, Coordinate at, double margin) {
        boolean near = index.covers(at);
        for (int i = 0; i < 9 && !near; i++) {
            int row = i / 3;
            near = index.covers(new Coordinate(at.x + (i % 3 - 1) * margin, at.y + (row - 1) * margin));
        }
        return near;
    }
}
