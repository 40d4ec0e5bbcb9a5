package dev.steertune.simulator.spi.simulation;

import dev.steertune.steering.crowd.Mover;

/** A live, read-only view of an agent, a moving obstacle or a pick-up in a running episode. */
public sealed class DiscView permits AgentView {
    private final Mover disc;

    DiscView(Mover disc) {
        this.disc = disc;
    }

    public final double x() {
        return disc.x();
    }

    public final double y() {
        return disc.y();
    }

    public final double vx() {
        return disc.vx();
    }

    public final double vy() {
        return disc.vy();
    }

    public final double radius() {
        return disc.radius();
    }

    /** False once it has been taken or caught, or has left. */
    public final boolean isPresent() {
        return disc.present();
    }
}
