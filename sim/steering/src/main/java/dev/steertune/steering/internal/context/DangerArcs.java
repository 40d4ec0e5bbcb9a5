package dev.steertune.steering.internal.context;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Walls;
import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.spi.math.Degrees;

/** Turns everything solid that an agent perceives into arcs. */
final class DangerArcs {
    private final ArcBuffer arcs = new ArcBuffer();
    private final Vector2 nearest = new Vector2();
    private final ContextKernel kernel;
    private final ArcFalloff profile;
    private final float prediction;
    private final float maxSpeed;

    DangerArcs(ContextKernel kernel, ArcFalloff profile, float prediction, float maxSpeed) {
        this.kernel = kernel;
        this.profile = profile;
        this.prediction = prediction;
        this.maxSpeed = maxSpeed;
    }

    /** Leaves out what is further off than the horizon. */
    ArcBuffer of(Perception seen, float horizon) {
        float furthest = profile.shareAt(horizon);
        arcs.clear();
        arcs.addDiscs(seen.obstacles());
        addMovers(seen.neighbours());
        addMovers(seen.strangers());
        kernel.project(arcs, profile, furthest);
        for (int i = 0; i < seen.walls().count(); i++) {
            addWall(seen.walls(), i, furthest);
        }
        return arcs;
    }

    /** How far beyond the perception range a mover may be, and still be predicted to come within it. */
    float moverLead() {
        return maxSpeed * prediction;
    }

    /** A mover is a danger where it is, and again where it will be by the time that the agent could get there. */
    private void addMovers(Discs movers) {
        arcs.addDiscs(movers);
        for (int i = 0; prediction > 0 && i < movers.count(); i++) {
            float gap = FloatMath.length(movers.x(i), movers.y(i)) - movers.radius(i) - profile.padding();
            float speed = FloatMath.length(movers.vx(i), movers.vy(i));
            if (speed > 0 && gap > 0 && gap <= profile.maxRange() + moverLead()) {
                float time = Math.min(prediction, gap / (maxSpeed + speed));
                arcs.addDisc(movers.x(i) + movers.vx(i) * time, movers.y(i) + movers.vy(i) * time, movers.radius(i));
            }
        }
    }

    /** A wall is as dangerous as its nearest point, across the whole angle of the part that is in range. */
    private void addWall(Walls walls, int i, float furthest) {
        float size = profile.padding() * profile.sizeFactor();
        float strength = profile.strength(walls.nearest(i, nearest).length() - size, furthest);
        if (strength <= 0) {
            return;
        }
        float x = walls.fromX(i);
        float y = walls.fromY(i);
        float length = FloatMath.length(walls.toX(i) - x, walls.toY(i) - y);
        float alongX = length > 0 ? (walls.toX(i) - x) / length : 1;
        float alongY = length > 0 ? (walls.toY(i) - y) / length : 0;
        float foot = -(x * alongX + y * alongY);
        float height = x * alongY - y * alongX;
        float reach = profile.maxRange() + size;
        float chord = FloatMath.sqrt(Math.max(0, reach * reach - height * height));
        float from = FloatMath.clamp(foot - chord, 0, length);
        float to = FloatMath.clamp(foot + chord, 0, length);
        addSpan(x + from * alongX, y + from * alongY, x + to * alongX, y + to * alongY, size, strength);
    }

    /** The arc that holds the discs of this size at both ends of a segment. */
    private void addSpan(float fromX, float fromY, float toX, float toY, float size, float strength) {
        float start = Degrees.atan2(fromY, fromX);
        float span = Degrees.wrap(Degrees.atan2(toY, toX) - start);
        float fromHalf = ArcFalloff.halfAngle(size, FloatMath.length(fromX, fromY));
        float toHalf = ArcFalloff.halfAngle(size, FloatMath.length(toX, toY));
        float low = Math.min(-fromHalf, span - toHalf);
        float high = Math.max(fromHalf, span + toHalf);
        arcs.addArc(Degrees.wrap(start + (low + high) / 2), (high - low) / 2, strength);
    }
}
