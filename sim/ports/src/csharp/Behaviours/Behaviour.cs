namespace Steertune.Internal
{
    /// <summary>One urge of one agent.</summary>
    internal abstract class Behaviour
    {
        protected readonly Agent Agent;

        protected Behaviour(Agent agent)
        {
            Agent = agent;
        }

        /// <summary>The acceleration that this wants, or zero to leave the decision to others.</summary>
        public abstract Vec2 Steer(Perception seen);

        /// <summary>Names the places that this wants to go to.</summary>
        public abstract void Wish(Perception seen, Wishes wishes);

        public virtual float Range(Sense sense) => 0;
    }

    /// <summary>Only names places to go to; it steers for the one that it wants most.</summary>
    internal abstract class GoalBehaviour : Behaviour
    {
        private readonly Wishes goal = new Wishes();

        protected GoalBehaviour(Agent agent) : base(agent) { }

        public sealed override Vec2 Steer(Perception seen)
        {
            goal.Clear();
            Wish(seen, goal);
            return goal.IsPresent ? Agent.AccelerationTo(goal.Place.WithLength(goal.Speed), seen) : Vec2.Zero;
        }
    }

    /// <summary>Only gives an acceleration; it wishes to go that way, as strongly as it pushes.</summary>
    internal abstract class ForceBehaviour : Behaviour
    {
        protected ForceBehaviour(Agent agent) : base(agent) { }

        public sealed override void Wish(Perception seen, Wishes wishes)
        {
            Vec2 force = Steer(seen);
            if (!force.IsZero)
                wishes.AddDirection(force, force.Length / Agent.MaxAcceleration, Agent.MaxSpeed);
        }
    }

    /// <summary>Takes the places that behaviours would like to go to, and keeps the first of the strongest.</summary>
    internal class Wishes
    {
        /// <summary>That of the behaviour which is wishing.</summary>
        public float Weight = 1;

        public Vec2 Place;
        public float Strength;
        public float Speed;

        public bool IsPresent => Strength > 0;

        public virtual void Clear() => Strength = 0;

        public virtual void Add(Vec2 place, float strength, float speed)
        {
            float weighted = (float)(strength * Weight);
            if (weighted > Strength)
            {
                Place = place;
                Strength = weighted;
                Speed = speed;
            }
        }

        /// <summary>A direction in which to go on and on, as a place further than any level is wide.</summary>
        public void AddDirection(Vec2 direction, float strength, float speed) =>
            Add(direction.WithLength(1e12f), strength, speed);

        /// <summary>How much interest is left, from 1 to 0, in a thing at this share of the range.</summary>
        public virtual float Fade(float share) => 1 - share;
    }
}
