package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import java.util.List;

/** Priority arbitration: the first behaviour with anything to say decides alone. */
final class Priority implements Combiner {
    static final CombinerType TYPE = new CombinerType(
            "priority",
            "Obeys the first behaviour that gives a force.",
            List.of(),
            (settings, lineup) -> new Priority(lineup));

    private final Lineup lineup;

    private Priority(Lineup lineup) {
        this.lineup = lineup;
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        out.set(0, 0);
        for (int rank = 0; rank < lineup.size() && out.isZero(); rank++) {
            lineup.force(rank, seen, out);
        }
    }
}
