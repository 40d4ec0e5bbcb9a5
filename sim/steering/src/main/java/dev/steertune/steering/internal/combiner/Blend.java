package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import java.util.List;

/** The weighted sum of every behaviour. It is smooth, but opposed behaviours can cancel and leave the agent standing. */
final class Blend implements Combiner {
    static final CombinerType TYPE = new CombinerType(
            "blend", "Adds up every behaviour's weighted force.", List.of(), (settings, lineup) -> new Blend(lineup));

    private final Vector2 force = new Vector2();
    private final Lineup lineup;

    private Blend(Lineup lineup) {
        this.lineup = lineup;
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        out.set(0, 0);
        for (int rank = 0; rank < lineup.size(); rank++) {
            lineup.force(rank, seen, force);
            out.add(force.x, force.y);
        }
    }
}
