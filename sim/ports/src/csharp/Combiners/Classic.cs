namespace Steertune.Internal
{
    using System;

    /// <summary>Makes one acceleration from an agent's behaviours. The controller limits it.</summary>
    internal abstract class Combiner
    {
        public abstract Vec2 Steer(Perception seen);

        /// <summary>How far the combiner itself needs to perceive, apart from its behaviours.</summary>
        public virtual float Range(Sense sense) => 0;

        public virtual void Reset() { }
    }

    /// <summary>The weighted sum of every behaviour.</summary>
    internal sealed class Blend : Combiner
    {
        private readonly Lineup lineup;

        public Blend(Lineup lineup)
        {
            this.lineup = lineup;
        }

        public override Vec2 Steer(Perception seen)
        {
            Vec2 sum = Vec2.Zero;
            foreach (Lineup.Entry entry in lineup.Ranked)
                sum += lineup.Force(entry, seen);
            return sum;
        }
    }

    /// <summary>The first behaviour with anything to say decides alone.</summary>
    internal sealed class Priority : Combiner
    {
        private readonly Lineup lineup;
        private readonly Agent agent;

        public Priority(Agent agent, Lineup lineup)
        {
            this.agent = agent;
            this.lineup = lineup;
        }

        public override Vec2 Steer(Perception seen)
        {
            Vec2 force = Vec2.Zero;
            for (int rank = 0; rank < lineup.Ranked.Length && agent.IsNegligible(force); rank++)
                force = lineup.Force(lineup.Ranked[rank], seen);
            return force;
        }
    }

    /// <summary>
    /// Blends behaviours of one priority; the first group above the threshold decides, or else the last.
    /// </summary>
    internal sealed class PriorityGroups : Combiner
    {
        private readonly Lineup lineup;
        private readonly float threshold;

        public PriorityGroups(Part part, Agent agent, Lineup lineup)
        {
            this.lineup = lineup;
            threshold = part.Number("threshold") * agent.MaxAcceleration;
        }

        public override Vec2 Steer(Perception seen)
        {
            Lineup.Entry[] ranked = lineup.Ranked;
            Vec2 sum = Vec2.Zero;
            for (int rank = 0; rank < ranked.Length; rank++)
            {
                if (rank > 0 && ranked[rank].Priority != ranked[rank - 1].Priority)
                {
                    if (sum.Length > threshold)
                        break;
                    sum = Vec2.Zero;
                }
                sum += lineup.Force(ranked[rank], seen);
            }
            return sum;
        }
    }

    /// <summary>As priority, but each behaviour is tried only with its probability.</summary>
    internal sealed class Dither : Combiner
    {
        private readonly Lineup lineup;
        private readonly Agent agent;
        private readonly bool compensate;

        public Dither(Part part, Agent agent, Lineup lineup)
        {
            this.lineup = lineup;
            this.agent = agent;
            compensate = part.Flag("compensate");
        }

        public override Vec2 Steer(Perception seen)
        {
            Vec2 force = Vec2.Zero;
            for (int rank = 0; rank < lineup.Ranked.Length && agent.IsNegligible(force); rank++)
            {
                Lineup.Entry entry = lineup.Ranked[rank];
                if (agent.Dice.Next() < entry.Probability)
                    force = lineup.Force(entry, seen) * (compensate ? 1 / entry.Probability : 1);
            }
            return force;
        }
    }

    /// <summary>Behaviours spend the agent's acceleration in order until it is gone.</summary>
    internal sealed class RunningSum : Combiner
    {
        /// <summary>
        /// A behaviour often asks for exactly the limit, and rounding must not decide whether that spends it.
        /// </summary>
        private const float Nearly = 0.99999f;

        private readonly Lineup lineup;
        private readonly Truncation truncation;
        private readonly float limit;

        public RunningSum(Part part, Agent agent, Lineup lineup)
        {
            this.lineup = lineup;
            truncation = part.Choice<Truncation>("truncation");
            limit = agent.MaxAcceleration;
        }

        private enum Truncation { Last, Total }

        public override Vec2 Steer(Perception seen)
        {
            Vec2 sum = Vec2.Zero;
            foreach (Lineup.Entry entry in lineup.Ranked)
            {
                Vec2 force = lineup.Force(entry, seen);
                if ((sum + force).Length >= Nearly * limit)
                    return sum + (truncation == Truncation.Last ? Fitted(force.WithLength(1), sum) : force);
                sum += force;
            }
            return sum;
        }

        /// <summary>The force in a direction that takes the sum just to the limit.</summary>
        private Vec2 Fitted(Vec2 direction, Vec2 sum)
        {
            float across = sum.Cross(direction);
            return direction * (Geometry.Sqrt(Math.Max(0, limit * limit - across * across)) - sum.Dot(direction));
        }
    }
}
