package dev.steertune.steering;

import dev.steertune.steering.internal.json.JsonValue;

/** Reads what {@link LevelWriter} writes. An error names the place in the text. */
final class LevelReader {
    private LevelReader() {}

    static Level read(JsonValue file) {
        if (!file.has("format") || !file.get("format").text().equals(LevelWriter.FORMAT)) {
            throw new IllegalArgumentException("the text is no saved level; give what Level.save wrote");
        }
        if (file.get("version").number() != LevelWriter.VERSION) {
            throw new IllegalArgumentException("the level's version is not " + LevelWriter.VERSION
                    + "; export the runtime again from the steertune that saved it");
        }
        Level level = new Level();
        JsonValue shapes = file.get("shapes");
        for (int i = 0; i < shapes.size(); i++) {
            readShape(shapes.item(i), level);
        }
        level.hints().setYDown(file.has("yDown") && file.get("yDown").flag());
        for (int i = 0; file.has("markers") && i < file.get("markers").size(); i++) {
            JsonValue marker = file.get("markers").item(i);
            double[] at = numbers(marker.get("at"), 2);
            level.hints().addMarker(marker.get("name").text(), at[0], at[1]);
        }
        for (int i = 0; file.has("walkable") && i < file.get("walkable").size(); i++) {
            level.hints().addWalkable(points(file.get("walkable").item(i)));
        }
        return level;
    }

    private static void readShape(JsonValue shape, Level level) {
        if (shape.has("circle")) {
            double[] circle = numbers(shape.get("circle"), 3);
            if (circle[2] < 0) {
                LevelChecks.requireSize("the radius of " + shape.path(), circle[2]);
            }
            level.addCircle(circle[0], circle[1], circle[2]);
        } else if (shape.has("wall")) {
            double[] wall = numbers(shape.get("wall"), 4);
            level.addWall(wall[0], wall[1], wall[2], wall[3]);
        } else if (shape.has("polygon")) {
            double[][][] holes =
                    new double[shape.has("holes") ? shape.get("holes").size() : 0][][];
            for (int i = 0; i < holes.length; i++) {
                holes[i] = points(shape.get("holes").item(i));
            }
            level.addPolygonWithHoles(points(shape.get("polygon")), holes);
        } else {
            throw new IllegalArgumentException(shape.path() + " is no shape; give it a circle, a wall or a polygon");
        }
    }

    private static double[][] points(JsonValue list) {
        if (list.size() < 3) {
            throw new IllegalArgumentException(list.path() + " has " + list.size() + " points; give at least 3");
        }
        double[][] points = new double[list.size()][];
        for (int i = 0; i < points.length; i++) {
            points[i] = numbers(list.item(i), 2);
        }
        return points;
    }

    private static double[] numbers(JsonValue list, int count) {
        if (list.size() != count) {
            throw new IllegalArgumentException(list.path() + " has " + list.size() + " numbers; give " + count);
        }
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = list.item(i).number();
            if (!LevelChecks.isInRange(values[i])) {
                LevelChecks.requireNumber(list.item(i).path(), values[i]);
            }
        }
        return values;
    }
}
