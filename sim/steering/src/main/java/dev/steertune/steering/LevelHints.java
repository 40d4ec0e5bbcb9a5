package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Exported;
import java.util.ArrayList;
import java.util.List;

/** What a saved level tells {@code steertune import} beyond its shapes, so that routes lie where the game's agents go. */
@Exported
public final class LevelHints {
    final List<String> markerNames = new ArrayList<>();
    final List<double[]> markerPlaces = new ArrayList<>();
    final List<double[]> walkable = new ArrayList<>();
    boolean yDown;

    LevelHints() {}

    /** Says that y grows downwards on the screen, so that pictures are drawn as the game draws them. */
    public void setYDown(boolean down) {
        yDown = down;
    }

    /** Names a place, such as {@code spawn}, {@code exit} or {@code coin}. */
    public void addMarker(String name, double x, double y) {
        markerPlaces.add(LevelChecks.point("a marker", x, y));
        markerNames.add(name);
    }

    /** Adds a polygon of points {@code [x, y]} in which routes may start and end, such as the floor. */
    public void addWalkable(double[][] points) {
        walkable.add(LevelChecks.ring("a walkable polygon", points));
    }
}
