package dev.steertune.steering.crowd;

import dev.steertune.steering.Subject;
import dev.steertune.steering.internal.portable.EveryFrame;
import dev.steertune.steering.internal.portable.Exported;
import dev.steertune.steering.internal.portable.Property;
import org.jspecify.annotations.Nullable;

/**
 * Something round in a crowd: an agent, a pick-up, or a thing that the game drives, such as the player. What the game
 * drives keeps its velocity until the next {@link #sync}.
 */
@Exported
public class Mover {
    final Crowd crowd;
    final MoverSet members;
    final int id;
    final double radius;
    double x;
    double y;
    double vx;
    double vy;
    double headingX = 1;
    double headingY;
    // Where its last step began.
    double lastX;
    double lastY;
    boolean present = true;

    /** Whether the crowd moves it in this update, and so may push it. */
    boolean pushable;

    /** Whether it steers round others too, so that each of two can do half of the avoiding. */
    boolean givesWay;

    /** Whom it wants to touch, and so does not give way to. */
    @Nullable
    Mover prey;

    // The unit vector to its target; 0 if it has none.
    float directionX;
    float directionY;

    /** Its index in the {@link MoverSnapshot}. */
    int slot;

    private @Nullable Followers followers;

    Mover(Crowd crowd, MoverSet members, int id, double radius, double x, double y) {
        this.crowd = crowd;
        this.members = members;
        this.id = id;
        this.radius = radius;
        this.x = x;
        this.y = y;
        lastX = x;
        lastY = y;
    }

    /** Tells the crowd where the game has this now. The game's physics then moves it in the next update. */
    @EveryFrame
    public final void sync(double x, double y, double vx, double vy) {
        Require.finite("the position", x, y);
        Require.finite("the velocity", vx, vy);
        crowd.noteJump(this, Doubles.length(x - this.x, y - this.y));
        this.x = x;
        this.y = y;
        this.vx = vx;
        this.vy = vy;
        onSync();
    }

    void onSync() {
        if (vx != 0 || vy != 0) {
            face(vx, vy);
        }
    }

    /** Turns it at once to face along a vector. */
    @EveryFrame
    public final void face(double dx, double dy) {
        Require.finite("the direction", dx, dy);
        double length = Doubles.length(dx, dy);
        if (length > 0) {
            headingX = dx / length;
            headingY = dy / length;
        }
    }

    public final double x() {
        return x;
    }

    public final double y() {
        return y;
    }

    public final double vx() {
        return vx;
    }

    public final double vy() {
        return vy;
    }

    /** With {@link #headingY}, the unit vector that it faces along. */
    public final double headingX() {
        return headingX;
    }

    public final double headingY() {
        return headingY;
    }

    public final double radius() {
        return radius;
    }

    /** A number that nothing else in its crowd has; they count up from 0 in the order of adding. */
    public final int id() {
        return id;
    }

    @Property
    public final String group() {
        return members.name;
    }

    /** False once it has been removed, or taken if it is a pick-up. */
    public final boolean present() {
        return present;
    }

    final Followers followers() {
        if (followers == null) {
            followers = new Followers(this);
        }
        return followers;
    }

    final double distanceTo(double atX, double atY) {
        return Doubles.length(atX - x, atY - y);
    }

    final double gapTo(Mover other) {
        return distanceTo(other.x, other.y) - radius - other.radius;
    }

    /** The least gap between the two during their last step; negative if they overlapped. */
    final double leastGapTo(Mover other) {
        return Doubles.distanceToSegment(lastX - other.lastX, lastY - other.lastY, x - other.x, y - other.y)
                - radius
                - other.radius;
    }

    /** Shows this to an agent. */
    final void show(Subject subject, Mover to) {
        subject.set((float) (x - to.x), (float) (y - to.y), (float) vx, (float) vy)
                .facing((float) headingX, (float) headingY);
    }
}
