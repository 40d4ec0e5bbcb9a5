namespace Steertune
{
    using System;
    using Steertune.Internal;

    /// <summary>Steers one agent. It keeps state between calls, so each agent needs its own.</summary>
    public sealed class Controller
    {
        /// <summary>Its own, or one for each controller of a policy.</summary>
        internal readonly Lineup[] Lineups;

        private readonly Combiner combiner;
        private readonly float maxAcceleration;

        internal Controller(Lineup[] lineups, Combiner combiner, float maxAcceleration)
        {
            Lineups = lineups;
            this.combiner = combiner;
            this.maxAcceleration = maxAcceleration;
        }

        /// <summary>Decides once, and gives an acceleration within the body's limit.</summary>
        public Vec2 Steer(Perception seen) => combiner.Steer(seen).Limited(maxAcceleration);

        /// <summary>
        /// How far this needs to perceive a kind of thing, between the agent's surface and the thing's.
        /// </summary>
        public float Range(Sense sense)
        {
            float range = combiner.Range(sense);
            foreach (Lineup lineup in Lineups)
                range = Math.Max(range, lineup.Range(sense));
            return range;
        }

        /// <summary>
        /// The part of its range that the next decision needs, which for a policy is less between its choices.
        /// </summary>
        public float NextRange(Sense sense) => combiner is Policy policy ? policy.NextRange(sense) : Range(sense);

        /// <summary>Forgets what it saw at earlier decisions, as it should after a teleport or a pause.</summary>
        public void Reset() => combiner.Reset();

        /// <summary>Changes the weight of every behaviour of this type, from the next decision on.</summary>
        public void SetWeight(string behaviour, float weight)
        {
            if (!(weight >= 0 && weight <= 1e9f))
                throw new ArgumentException($"{behaviour}.weight is {weight}; give a number from 0 to a billion");
            Require(behaviour);
            foreach (Lineup lineup in Lineups)
                lineup.SetWeight(behaviour, weight);
        }

        /// <summary>Changes the priority of every behaviour of this type. Lower numbers go first.</summary>
        public void SetPriority(string behaviour, int priority)
        {
            Require(behaviour);
            foreach (Lineup lineup in Lineups)
                lineup.SetPriority(behaviour, priority);
        }

        /// <summary>Shows every later decision to a watcher, as for drawing it; null stops that.</summary>
        public void Watch(Watcher watcher)
        {
            foreach (Lineup lineup in Lineups)
                lineup.Watcher = watcher;
            if (combiner is Policy policy)
                policy.Watcher = watcher;
        }

        private void Require(string behaviour)
        {
            foreach (Lineup lineup in Lineups)
            {
                if (lineup.Has(behaviour))
                    return;
            }
            throw new ArgumentException($"this controller has no behaviour '{behaviour}'");
        }
    }

    /// <summary>The kinds of surroundings, each of which a controller needs to its own range.</summary>
    public enum Sense
    {
        /// <summary>Obstacles that stand still, and walls.</summary>
        Obstacles,

        /// <summary>Neighbours and strangers.</summary>
        Movers,

        Pickups,
    }

    /// <summary>Sees what goes into a decision.</summary>
    public abstract class Watcher
    {
        /// <summary>A behaviour's weighted acceleration. One that the combiner skips is not shown.</summary>
        public virtual void Force(string behaviour, float x, float y) { }

        /// <summary>
        /// The context maps, valid during this call. Receptor i points 360 i / receptors degrees from +x.
        /// </summary>
        public virtual void Maps(float[] danger, float[] interest, int receptors) { }

        /// <summary>The controller that a policy lets make this decision.</summary>
        public virtual void Chosen(int index, string combiner) { }
    }
}
