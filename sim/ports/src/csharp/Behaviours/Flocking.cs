namespace Steertune.Internal
{
    using System;

    /// <summary>What alignment and cohesion share: the neighbours within a range.</summary>
    internal abstract class Flocking : GoalBehaviour
    {
        private readonly float range;

        protected Flocking(Part part, Agent agent) : base(agent)
        {
            range = part.Number("range");
        }

        public sealed override void Wish(Perception seen, Wishes wishes)
        {
            Vec2 places = Vec2.Zero, velocities = Vec2.Zero;
            int count = 0;
            foreach (Disc neighbour in seen.Neighbours.All)
            {
                float within = range + Agent.Radius + neighbour.Radius;
                if (neighbour.Place.Dot(neighbour.Place) <= within * within)
                {
                    places += neighbour.Place;
                    velocities += neighbour.Velocity;
                    count++;
                }
            }
            if (count > 0)
                Follow(places, velocities, count, wishes);
        }

        public sealed override float Range(Sense sense) => sense == Sense.Movers ? range : 0;

        /// <summary>Is given the sums over so many neighbours.</summary>
        protected abstract void Follow(Vec2 places, Vec2 velocities, int count, Wishes wishes);
    }

    /// <summary>Matches the mean velocity of the neighbours.</summary>
    internal sealed class Alignment : Flocking
    {
        public Alignment(Part part, Agent agent) : base(part, agent) { }

        protected override void Follow(Vec2 places, Vec2 velocities, int count, Wishes wishes) =>
            wishes.AddDirection(velocities, 1, Math.Min(velocities.Length / count, Agent.MaxSpeed));
    }

    /// <summary>Seeks the centre of the neighbours.</summary>
    internal sealed class Cohesion : Flocking
    {
        public Cohesion(Part part, Agent agent) : base(part, agent) { }

        protected override void Follow(Vec2 places, Vec2 velocities, int count, Wishes wishes) =>
            wishes.AddDirection(places, 1, Agent.MaxSpeed);
    }

    /// <summary>Pushes away from everything near, and harder from what is nearer.</summary>
    internal sealed class Separation : ForceBehaviour
    {
        private readonly float range, perRange;
        private readonly Falloff falloff;
        private readonly bool obstacles;

        public Separation(Part part, Agent agent) : base(agent)
        {
            range = part.Number("range");
            perRange = 1 / range;
            falloff = part.Choice<Falloff>("falloff");
            obstacles = part.Flag("obstacles");
        }

        private enum Falloff { Linear, Squared, InverseSquare }

        public override Vec2 Steer(Perception seen)
        {
            Vec2 sum = Pushed(Pushed(Vec2.Zero, seen.Neighbours), seen.Strangers);
            if (obstacles)
            {
                sum = Pushed(sum, seen.Obstacles);
                foreach (Wall wall in seen.Walls.All)
                {
                    Vec2 nearest = wall.Nearest;
                    sum -= nearest * Push(nearest, 0);
                }
            }
            return sum.Limited(1) * Agent.MaxAcceleration;
        }

        public override float Range(Sense sense) =>
            sense == Sense.Movers || (sense == Sense.Obstacles && obstacles) ? range : 0;

        private Vec2 Pushed(Vec2 sum, Discs discs)
        {
            foreach (Disc disc in discs.All)
                sum -= disc.Place * Push(disc.Place, disc.Radius);
            return sum;
        }

        /// <summary>The strength of a thing's push, divided by its distance.</summary>
        private float Push(Vec2 place, float radius)
        {
            float touching = radius + Agent.Radius;
            float squared = place.Dot(place);
            if (squared > (touching + range) * (touching + range) || squared == 0)
                return 0;
            float distance = Geometry.Sqrt(squared);
            if (distance <= touching)
                return 1 / distance;
            if (falloff == Falloff.InverseSquare)
                return touching * touching / squared / distance;
            float nearness = 1 - (distance - touching) * perRange;
            return (falloff == Falloff.Squared ? nearness * nearness : nearness) / distance;
        }
    }
}
