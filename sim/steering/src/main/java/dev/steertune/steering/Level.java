package dev.steertune.steering;

import dev.steertune.steering.internal.geometry.LevelGeometry;
import dev.steertune.steering.internal.geometry.LevelShape;
import dev.steertune.steering.internal.geometry.Plane2D;
import dev.steertune.steering.internal.geometry.ShapeKind;
import dev.steertune.steering.internal.json.JsonValue;
import dev.steertune.steering.internal.navigation.NavGraphs;
import dev.steertune.steering.internal.navigation.PathFinder;
import dev.steertune.steering.internal.portable.Exported;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.internal.portable.JavaOnly;
import dev.steertune.steering.internal.portable.Property;
import dev.steertune.steering.spi.math.Degrees;
import java.util.ArrayList;
import java.util.List;

/**
 * The solid shapes of a game's level, which agents perceive and find paths round.
 *
 * <pre>{@code
 * Level level = new Level();
 * level.addBox(0, 0, 32, 32);
 * int door = level.addWall(32, 16, 96, 16);
 * level.remove(door);
 * }</pre>
 *
 * <p>Give the shapes as the physics engine has them. They may touch and overlap, as a box for each tile does: agents
 * see only the outline of the whole. Shapes can be added, moved and removed at any time, and paths follow.
 */
@Exported
public final class Level {
    private final LevelGeometry geometry = new LevelGeometry();
    private final NavGraphs graphs = new NavGraphs(geometry);
    private final LevelHints hints = new LevelHints();

    /** By handle, the shapes as they were added, before any move. */
    private final List<LevelShape> originals = new ArrayList<>();

    /** An empty level. */
    public Level() {}

    /** Reads the text that {@link #save} wrote. The shapes get the handles 0, 1, 2 and so on, in the text's order. */
    public static Level load(String text) {
        return LevelReader.read(JsonValue.parse(text));
    }

    /** The shapes where they are now, and the hints, as JSON for {@link #load} and {@code steertune import}. */
    public String save() {
        return new LevelWriter().write(geometry, hints);
    }

    /** What {@code steertune import} may know beyond the shapes. Agents do not use it. */
    public LevelHints hints() {
        return hints;
    }

    /** Adds a solid circle, and returns its handle. */
    public int addCircle(double x, double y, double radius) {
        LevelChecks.requireSize("a circle's radius", radius);
        return add(ShapeKind.CIRCLE, new double[][] {LevelChecks.point("a circle's centre", x, y)}, radius);
    }

    /** Adds a wall with no thickness, and returns its handle. */
    public int addWall(double x1, double y1, double x2, double y2) {
        LevelChecks.requirePoint("a wall's start", x1, y1);
        LevelChecks.requirePoint("a wall's end", x2, y2);
        return add(ShapeKind.WALL, new double[][] {new double[] {x1, y1, x2, y2}}, 0);
    }

    /** Adds a solid box from its corner with the least x and y, and returns its handle. */
    public int addBox(double x, double y, double width, double height) {
        LevelChecks.requirePoint("a box's corner", x, y);
        LevelChecks.requireSize("a box's width", width);
        LevelChecks.requireSize("a box's height", height);
        double[] ring = new double[] {x, y, x + width, y, x + width, y + height, x, y + height};
        return add(ShapeKind.POLYGON, new double[][] {ring}, 0);
    }

    /** Adds a solid polygon of points {@code [x, y]} in either winding, and returns its handle. It may be concave. */
    public int addPolygon(double[][] points) {
        return addPolygonWithHoles(points, new double[0][][]);
    }

    /** Adds a polygon that is solid except in its holes, and returns its handle. */
    public int addPolygonWithHoles(double[][] points, double[][][] holes) {
        double[][] rings = new double[holes.length + 1][];
        rings[0] = LevelChecks.ring("a polygon", points);
        for (int i = 0; i < holes.length; i++) {
            rings[i + 1] = LevelChecks.ring("a hole", holes[i]);
        }
        return add(ShapeKind.POLYGON, rings, 0);
    }

    /** Takes a shape away, as when a door opens. Its handle is not used again. */
    public void remove(int handle) {
        requireShape(handle);
        geometry.remove(handle);
    }

    /** Shifts a shape from where it was added, and not from where it is now. */
    public void move(int handle, double x, double y) {
        move(handle, x, y, 0);
    }

    /**
     * Places a shape as a physics engine places a body: the points with which it was added are turned about (0, 0), from
     * the x axis towards the y axis, and then shifted by x and y.
     */
    public void move(int handle, double x, double y, double degrees) {
        requireShape(handle);
        LevelChecks.requirePoint("a shape's shift", x, y);
        LevelChecks.requireNumber("a shape's angle", degrees);
        float angle = (float) (degrees - 360 * Math.rint(degrees / 360));
        double cos = Degrees.cos(angle);
        double sin = Degrees.sin(angle);
        double length = Plane2D.length(cos, sin);
        geometry.put(originals.get(handle).transformed(x, y, cos / length, sin / length));
    }

    /** A number that changes whenever a shape is added, moved or removed. */
    @Property
    public int version() {
        return geometry.version();
    }

    /**
     * Does now the work that paths for a body of this radius would otherwise do as they need it, such as behind a loading
     * screen. After this, crowds on several threads can share the level for that radius while it does not change. A
     * radius of 0 prepares the shapes alone.
     */
    public void prepare(double radius) {
        LevelChecks.requireSize("the radius", radius);
        geometry.update();
        if (radius > 0) {
            graphs.prepare(radius);
        }
    }

    /** Whether a body fits at a point. It may touch a shape. */
    public boolean isFree(double x, double y, double radius) {
        LevelChecks.requirePoint("the point", x, y);
        LevelChecks.requireSize("the radius", radius);
        return geometry.obstacleAt(x, y, radius) < 0;
    }

    /** Whether a body can go straight from one point to another. With a radius of 0, this is line of sight. */
    public boolean isClear(double x1, double y1, double x2, double y2, double radius) {
        LevelChecks.requirePoint("the start", x1, y1);
        LevelChecks.requirePoint("the end", x2, y2);
        LevelChecks.requireSize("the radius", radius);
        return geometry.isClear(x1, y1, x2, y2, radius) && geometry.shapeAt(x2, y2) < 0;
    }

    /**
     * Promises that the level will not change. Threads may then share it for any radius: the first that needs one prepares it.
     *
     * @hidden
     */
    @Internal
    @JavaOnly
    public void share() {
        graphs.share();
    }

    /**
     * The merged shapes, for a crowd.
     *
     * @hidden
     */
    @Internal
    public LevelGeometry geometry() {
        return geometry;
    }

    /**
     * A path finder for one crowd.
     *
     * @hidden
     */
    @Internal
    public PathFinder newPathFinder() {
        return new PathFinder(graphs);
    }

    private int add(ShapeKind kind, double[][] rings, double radius) {
        LevelShape shape = new LevelShape(originals.size(), kind, rings, radius);
        originals.add(shape);
        geometry.put(shape);
        return shape.handle;
    }

    private void requireShape(int handle) {
        if (!geometry.has(handle)) {
            throw new IllegalArgumentException("the level has no shape with the handle " + handle
                    + "; give one that an add method returned, and that has not been removed");
        }
    }
}
