package dev.steertune.steering.internal.context;

import dev.steertune.steering.Vector2;

/** Chooses a direction from the two maps. */
final class DirectionSelector {
    /** Values this close are a tie, so that rounding never picks a side. */
    private static final float TIE = 1e-5f;

    private final MapOperations maps;
    private final Receptors receptors;
    private final UtilityFunction utilityFunction;
    private final boolean interpolates;
    private final float hand;
    private final float[] utility;
    private final int[] tied;

    // The best point found between receptors: its utility, and its signed distance in receptors from the chosen one.
    private float peak;
    private float shift;

    DirectionSelector(
            MapOperations maps,
            Receptors receptors,
            UtilityFunction utilityFunction,
            boolean interpolates,
            float hand) {
        this.maps = maps;
        this.receptors = receptors;
        this.utilityFunction = utilityFunction;
        this.interpolates = interpolates;
        this.hand = hand;
        utility = receptors.newMap();
        tied = new int[receptors.size];
    }

    /** Writes the direction as a unit vector. */
    void choose(float[] danger, float[] interest, Vector2 heading, Vector2 out) {
        float least = maps.least(receptors, danger) + TIE;
        float limit = least > utilityFunction.dangerLimit() ? least : utilityFunction.dangerLimit();
        int best = bestReceptor(danger, interest, limit, heading);
        peak = utility[best];
        shift = 0;
        if (interpolates) {
            // The agent's own hand goes first, and so wins a tie.
            interpolate(best, (int) hand, danger, limit);
            interpolate(best, (int) -hand, danger, limit);
        }
        int other = receptors.wrap(best + (shift < 0 ? -1 : 1));
        float share = Math.abs(shift);
        out.set(
                        receptors.x[best] + share * (receptors.x[other] - receptors.x[best]),
                        receptors.y[best] + share * (receptors.y[other] - receptors.y[best]))
                .setLength(1);
    }

    private int bestReceptor(float[] danger, float[] interest, float limit, Vector2 heading) {
        float most = maps.rate(receptors, danger, interest, utilityFunction, limit, utility);
        int count = maps.select(receptors, danger, limit, utility, most - TIE, tied);
        int best = count > 0 ? tied[0] : 0;
        for (int i = 1; i < count; i++) {
            best = winsTie(tied[i], best, heading) ? tied[i] : best;
        }
        return best;
    }

    /** The receptor nearer to the heading wins, and then the one on the agent's own hand. */
    private boolean winsTie(int challenger, int holder, Vector2 heading) {
        float x = receptors.x[challenger] - receptors.x[holder];
        float y = receptors.y[challenger] - receptors.y[holder];
        float nearer = x * heading.x + y * heading.y;
        return Math.abs(nearer) > TIE ? nearer > 0 : hand * (heading.x * y - heading.y * x) > 0;
    }

    /**
     * Looks between the best receptor and its neighbour on one side. The slopes that lead into the gap from both ends
     * meet at the peak that lies hidden there (the paper's equation 16); on a flat map they do not meet.
     */
    private void interpolate(int best, int side, float[] danger, float limit) {
        int next = receptors.wrap(best + side);
        float rise = utility[best] - utility[receptors.wrap(best - side)];
        float fall = utility[receptors.wrap(next + side)] - utility[next];
        if (rise <= 0 || rise - fall <= TIE) {
            return;
        }
        float share = (utility[next] - fall - utility[best]) / (rise - fall);
        float height = utility[best] + rise * share;
        if (share > 0
                && share < 1
                && height > peak + TIE
                && danger[best] + share * (danger[next] - danger[best]) <= limit) {
            peak = height;
            shift = side * share;
        }
    }
}
