package dev.steertune.steering.crowd;

import dev.steertune.steering.Controller;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;


/** Lets a controller decide. */
@Internal
public final class ControllerSteerer implements Steerer {
    final Controller controller;

    public ControllerSteerer(Controller controller) {
        this.controller = controller;
    }

    @Override
    public void steer(Perception seen, Vector2 acceleration) {
        controller.steer(seen, acceleration);
    }

    @Override
    public void keepSafe(Perception seen, Vector2 acceleration) {}

    @Override
    public float nextRange(Sense sense) {
        return controller.nextRange(sense);
    }

    @Override
    public boolean rangeVaries() {
        return controller.rangeVaries();
    }

    @Override
    public void reset() {
        controller.reset();
    }
}
