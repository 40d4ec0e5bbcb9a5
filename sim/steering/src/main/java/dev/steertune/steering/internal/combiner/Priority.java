package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Vector2;
import java.util.List;

/** Priority arbitration: the first behaviour with anything to say decides alone. */
final class Priority implements Combiner {
    /**
     * The share of the full acceleration below which a force counts as none. At a steady speed, a behaviour gives zero
     * or a speck of rounding by chance, and that must not decide who steers.
     */
    static final float NEGLIGIBLE = 1e-3f;

    static final CombinerType TYPE =
            new CombinerType("priority", "Obeys the first behaviour that gives a force.", List.of(), Priority::new);

    private final Lineup lineup;
    private final float negligible;

    private Priority(Settings settings, Lineup lineup) {
        this.lineup = lineup;
        negligible = NEGLIGIBLE * settings.agent().maxAcceleration();
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        out.set(0, 0);
        for (int rank = 0; rank < lineup.size() && out.length() <= negligible; rank++) {
            lineup.force(rank, seen, out);
        }
    }
}
