package dev.steertune.steering.internal.policy;

import dev.steertune.steering.Subject;
import dev.steertune.steering.Vector2;

/**
 * The agent's own axes: ahead along its heading, and aside towards the side that its goal is on. A scene and its mirror
 * image so look alike, and what is learnt of one holds for the other.
 */
final class LocalFrame {
    float aheadX;
    float aheadY;
    float asideX;
    float asideY;

    void set(Vector2 heading, Subject goal) {
        float side = goal.isPresent() && heading.x * goal.y() - heading.y * goal.x() < 0 ? -1 : 1;
        aheadX = heading.x;
        aheadY = heading.y;
        asideX = -side * heading.y;
        asideY = side * heading.x;
    }

    float ahead(float x, float y) {
        return x * aheadX + y * aheadY;
    }

    float aside(float x, float y) {
        return x * asideX + y * asideY;
    }
}
