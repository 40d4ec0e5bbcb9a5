package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Dice;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Vector2;
import java.util.List;

/** Prioritised dithering: as {@link Priority}, but each behaviour is tried only with its probability. */
public final class Dither implements Combiner {
    static final Parameter COMPENSATE = Parameter.flag(
            "compensate",
            false,
            "Whether a force is divided by its probability, to make up for the turns that it misses.");
    public static final CombinerType TYPE = new CombinerType(
            "dither",
            "Tries each behaviour with its probability, and obeys the first that gives a force.",
            CombinerInput.FORCES,
            List.of(COMPENSATE),
            Dither::new);

    private final WeightedBehaviours behaviours;
    private final Dice dice;
    private final boolean compensate;
    private final float negligible;

    private Dither(Settings settings, WeightedBehaviours behaviours) {
        this.behaviours = behaviours;
        dice = settings.dice();
        negligible = Priority.NEGLIGIBLE * settings.agent().maxAcceleration();
        compensate = settings.flag(COMPENSATE);
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        out.set(0, 0);
        for (int rank = 0; rank < behaviours.size() && out.length() <= negligible; rank++) {
            float probability = behaviours.probability(rank);
            if (dice.next() < probability) {
                behaviours.force(rank, seen, out).scale(compensate ? 1 / probability : 1);
            }
        }
    }
}
