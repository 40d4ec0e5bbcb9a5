package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Internal;

/**
 * Keeps the strongest wish, and the first of equals.
 *
 * @hidden
 */
@Internal
public final class StrongestWish implements Wishes {
    private float x;
    private float y;
    private float strength;
    private float speed;

    public void clear() {
        strength = 0;
    }

    @Override
    public void add(float x, float y, float strength, float speed) {
        if (strength > this.strength) {
            this.x = x;
            this.y = y;
            this.strength = strength;
            this.speed = speed;
        }
    }

    public boolean isPresent() {
        return strength > 0;
    }

    public float x() {
        return x;
    }

    public float y() {
        return y;
    }

    public float strength() {
        return strength;
    }

    public float speed() {
        return speed;
    }
}
