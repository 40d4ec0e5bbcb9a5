namespace Steertune.Internal
{
    using System;

    /// <summary>
    /// Dodges the first thing that it would hit if all kept their velocity, and harder the sooner that is.
    /// </summary>
    internal sealed class AvoidCollision : ForceBehaviour
    {
        private readonly Cast cast = new Cast();
        private readonly float horizon, margin, braking;

        // The first collision so far: when, the agent's course relative to the thing, and the side on which to pass.
        private float soonest;
        private Vec2 course;
        private float side;

        public AvoidCollision(Part part, Agent agent) : base(agent)
        {
            horizon = part.Number("horizon");
            margin = part.Number("margin");
            braking = part.Number("braking");
        }

        /// <summary>The unit vector that turns off a course to one side, mixed with braking.</summary>
        public static Vec2 Dodge(Vec2 course, float side, float braking) =>
            new Vec2(-braking, side * (1 - braking)).Rotated(course).WithLength(1);

        public override Vec2 Steer(Perception seen)
        {
            soonest = horizon;
            Predict(seen.Obstacles, seen.Velocity);
            Predict(seen.Neighbours, seen.Velocity);
            Predict(seen.Strangers, seen.Velocity);
            Predict(seen.Walls, seen.Velocity);
            return soonest < horizon
                ? Dodge(course, side, braking) * (Agent.MaxAcceleration * (1 - soonest / horizon))
                : Vec2.Zero;
        }

        public override float Range(Sense sense) =>
            sense == Sense.Pickups ? 0 : (sense == Sense.Movers ? 2 : 1) * Agent.MaxSpeed * horizon + margin;

        private void Predict(Discs discs, Vec2 velocity)
        {
            foreach (Disc disc in discs.All)
            {
                Vec2 relative = velocity - disc.Velocity;
                float speedSquared = relative.Dot(relative);
                // Both distances are scaled by the relative speed, which may be zero and so is not divided by yet.
                float ahead = disc.Place.Dot(relative);
                float miss = relative.Cross(disc.Place);
                float tooClose = disc.Radius + Agent.Radius + margin;
                float depthSquared = tooClose * tooClose * speedSquared - miss * miss;
                if (depthSquared > 0 && ahead > 0)
                {
                    float time = Math.Max(0, (ahead - Geometry.Sqrt(depthSquared)) / speedSquared);
                    float within = tooClose + 2 * Agent.MaxSpeed * horizon;
                    if (time < soonest && disc.Place.Dot(disc.Place) <= within * within)
                        Remember(time, relative, Cast.SideOf(-miss / (tooClose * relative.Length), Agent.Hand));
                }
            }
        }

        private void Predict(Walls walls, Vec2 velocity)
        {
            float speed = velocity.Length;
            cast.Start(Vec2.Zero, velocity.WithLength(1), speed * soonest, Agent.Radius + margin);
            if (speed > 0 && cast.HitsWalls(walls))
                Remember(cast.Distance / speed, velocity, cast.Side(Agent.Hand));
        }

        private void Remember(float time, Vec2 course, float side)
        {
            soonest = time;
            this.course = course;
            this.side = side;
        }
    }

    /// <summary>Sweeps the whole body along its velocity, and dodges the first thing in the way.</summary>
    internal sealed class AvoidBox : ForceBehaviour
    {
        private readonly Cast cast = new Cast();
        private readonly float length, margin, braking;

        public AvoidBox(Part part, Agent agent) : base(agent)
        {
            length = part.Number("length");
            margin = part.Number("margin");
            braking = part.Number("braking");
        }

        public override Vec2 Steer(Perception seen)
        {
            float speed = seen.Velocity.Length;
            Vec2 course = speed > 0 ? seen.Velocity / speed : seen.Heading;
            float sweep = length * (1 + Math.Min(1, speed / Agent.MaxSpeed)) / 2;
            if (!cast.Start(Vec2.Zero, course, sweep, Agent.Radius + margin).HitsAnything(seen))
                return Vec2.Zero;
            return AvoidCollision.Dodge(course, cast.Side(Agent.Hand), braking)
                * (Agent.MaxAcceleration * (1 - cast.Distance / sweep));
        }

        public override float Range(Sense sense) => sense == Sense.Pickups ? 0 : length + margin;
    }
}
