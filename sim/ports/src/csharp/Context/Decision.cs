namespace Steertune.Internal
{
    using System;

    /// <summary>
    /// Every solver in one form: the best utility among the directions whose danger is within a limit, or, if there is
    /// none, among the least dangerous.
    /// </summary>
    internal sealed class Decision
    {
        /// <summary>Values this close are a tie, so that rounding never picks a side.</summary>
        private const float Tie = 1e-5f;

        private readonly Ring ring;
        private readonly int hand;
        private readonly bool interpolates;
        private readonly float interestWeight, dangerWeight, freeDanger, dangerLimit;
        private readonly float[] utility;

        // The best point found between receptors: its utility, and its signed distance from the chosen receptor.
        private float peak, shift;

        public Decision(Part part, Ring ring, int hand)
        {
            this.ring = ring;
            this.hand = hand;
            interpolates = part.Flag("interpolation");
            utility = new float[ring.Size];

            Solver solver = part.Choice<Solver>("solver");
            bool weighs = solver == Solver.Weighting || solver == Solver.Hybrid;
            bool constrains = solver == Solver.Constraint || solver == Solver.Hybrid;
            interestWeight = weighs ? 1 - part.Number("dangerWeight") : 1;
            dangerWeight = weighs ? part.Number("dangerWeight") : solver == Solver.Elastic ? part.Number("penalty") : 0;
            freeDanger = solver == Solver.Elastic ? part.Number("epsilon") : 0;
            dangerLimit = constrains ? part.Number("epsilon") : solver == Solver.Mask ? 0 : float.PositiveInfinity;
        }

        private enum Solver { Mask, Weighting, Constraint, Hybrid, Elastic }

        /// <summary>The direction, as a unit vector.</summary>
        public Vec2 Choose(float[] danger, float[] interest, Vec2 heading)
        {
            float least = danger[0];
            foreach (float value in danger)
                least = value < least ? value : least;
            float limit = Math.Max(dangerLimit, least + Tie);
            int best = BestReceptor(danger, interest, limit, heading);
            peak = utility[best];
            shift = 0;
            if (interpolates)
            {
                // The agent's own hand goes first, and so wins a tie.
                Interpolate(best, hand, danger, limit);
                Interpolate(best, -hand, danger, limit);
            }
            Vec2 own = ring.Directions[best];
            Vec2 other = ring.Directions[ring.Wrap(best + (shift < 0 ? -1 : 1))];
            return (own + (other - own) * Math.Abs(shift)).WithLength(1);
        }

        private int BestReceptor(float[] danger, float[] interest, float limit, Vec2 heading)
        {
            float most = float.NegativeInfinity;
            for (int i = 0; i < ring.Size; i++)
            {
                float excess = danger[i] - freeDanger;
                utility[i] = interestWeight * interest[i] - dangerWeight * (excess > 0 ? excess : 0);
                most = danger[i] <= limit && utility[i] > most ? utility[i] : most;
            }
            int best = -1;
            for (int i = 0; i < ring.Size; i++)
            {
                if (utility[i] >= (float)(most - Tie) && danger[i] <= limit && (best < 0 || WinsTie(i, best, heading)))
                    best = i;
            }
            return Math.Max(best, 0);
        }

        /// <summary>The receptor nearer to the heading wins, and then the one on the agent's own hand.</summary>
        private bool WinsTie(int challenger, int holder, Vec2 heading)
        {
            Vec2 change = ring.Directions[challenger] - ring.Directions[holder];
            float nearer = change.Dot(heading);
            return Math.Abs(nearer) > Tie ? nearer > 0 : hand * heading.Cross(change) > 0;
        }

        /// <summary>
        /// The slopes that lead into the gap beside the best receptor meet at the peak that is hidden there.
        /// </summary>
        private void Interpolate(int best, int side, float[] danger, float limit)
        {
            int next = ring.Wrap(best + side);
            float rise = utility[best] - utility[ring.Wrap(best - side)];
            float fall = utility[ring.Wrap(next + side)] - utility[next];
            if (rise <= 0 || rise - fall <= Tie)
                return;
            float share = (utility[next] - fall - utility[best]) / (rise - fall);
            float height = utility[best] + rise * share;
            float risk = danger[best] + share * (danger[next] - danger[best]);
            if (share > 0 && share < 1 && height > peak + Tie && risk <= limit)
            {
                peak = height;
                shift = side * share;
            }
        }
    }
}
