package dev.steertune.steering.crowd;

import dev.steertune.steering.Controller;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;

/** Lets a controller decide. */
final class ControllerSteerer implements Steerer {
    private final Controller controller;

    ControllerSteerer(Controller controller) {
        this.controller = controller;
    }

    @Override
    public void steer(Perception seen, Vector2 acceleration) {
        controller.steer(seen, acceleration);
    }

    @Override
    public float nextRange(Sense sense) {
        return controller.nextRange(sense);
    }

    @Override
    public boolean rangeVaries() {
        return controller.rangeVaries();
    }

    @Override
    public Controller controller() {
        return controller;
    }
}
