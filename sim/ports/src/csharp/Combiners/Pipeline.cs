namespace Steertune.Internal
{
    using System;

    /// <summary>
    /// Picks a goal, cuts to a waypoint in clear sight, bends the course until it is free, and steers for it.
    /// </summary>
    internal sealed class Pipeline : Combiner
    {
        private readonly Wishes goal = new Wishes();
        private readonly Lineup lineup;
        private readonly Agent agent;
        private readonly Detours detours;
        private readonly float lookAhead, margin, commitment, cornering;
        private readonly bool shortcuts;

        public Pipeline(Part part, Agent agent, Lineup lineup)
        {
            this.lineup = lineup;
            this.agent = agent;
            lookAhead = part.Number("lookAhead");
            margin = part.Number("margin");
            commitment = part.Number("commitment");
            cornering = part.Number("cornering");
            shortcuts = part.Flag("shortcuts");
            detours = new Detours(agent.Radius + margin, part.Integer("attempts"));
        }

        public override Vec2 Steer(Perception seen)
        {
            lineup.Wish(seen, goal);
            Vec2 course = goal.IsPresent ? Constrain(Decompose(seen), seen) : Vec2.Zero;
            float straightness = Math.Max(0, course.Dot(seen.Heading));
            return agent.AccelerationTo(course * (goal.Speed * (1 - cornering * (1 - straightness))), seen);
        }

        public override float Range(Sense sense) => sense == Sense.Pickups ? 0 : lookAhead + margin;

        private Vec2 Decompose(Perception seen)
        {
            bool onPath = goal.Place.X == seen.Target.Place.X && goal.Place.Y == seen.Target.Place.Y;
            for (int i = seen.Path.Count - 1; shortcuts && onPath && i > Waypoints.Target; i--)
            {
                Vec2 waypoint = seen.Path[i];
                if (waypoint.Length <= lookAhead && detours.IsFree(seen, waypoint.WithLength(1), waypoint.Length))
                    return waypoint;
            }
            return goal.Place;
        }

        private Vec2 Constrain(Vec2 place, Perception seen)
        {
            float length = Math.Min(place.Length, lookAhead);
            Vec2 course = place.WithLength(1);
            if (detours.IsFree(seen, course, length))
                return course;
            const float Blocked = float.NegativeInfinity;
            Vec2 near = course, off = course;
            float nearMerit = detours.Find(seen, ref near, length, agent.Hand) ? Merit(near, course, seen) : Blocked;
            float offMerit = detours.Find(seen, ref off, length, -agent.Hand) ? Merit(off, course, seen) : Blocked;
            if (nearMerit == Blocked && offMerit == Blocked)
                return detours.AlongNearest(seen, course, length);
            return offMerit > nearMerit + 1e-5f ? off : near;
        }

        private float Merit(Vec2 detour, Vec2 course, Perception seen) =>
            (1 - commitment) * detour.Dot(course) + commitment * detour.Dot(seen.Heading);
    }

    /// <summary>A course must leave room for the body. Where it does not, this suggests one that does.</summary>
    internal sealed class Detours
    {
        private const float Slack = 1.01f;
        private const float MinTurnSin = 0.01f;

        private readonly Cast cast = new Cast();
        private readonly float radius;
        private readonly int attempts;

        public Detours(float radius, int attempts)
        {
            this.radius = radius;
            this.attempts = attempts;
        }

        public bool IsFree(Perception seen, Vec2 course, float length) =>
            !cast.Start(Vec2.Zero, course, length, radius).HitsAnything(seen);

        /// <summary>
        /// Turns a unit course to one side, past one obstacle after another, and tells whether that freed it.
        /// </summary>
        public bool Find(Perception seen, ref Vec2 course, float length, float side)
        {
            for (int attempt = 0; !IsFree(seen, course, length); attempt++)
            {
                if (attempt >= attempts)
                    return false;
                int i = cast.HitIndex;
                course = cast.HitDiscs == null
                    ? PastWall(seen.Walls.All.Items[i], side)
                    : Tangent(cast.HitDiscs.All.Items[i].Place, cast.HitDiscs.All.Items[i].Radius, side);
            }
            return true;
        }

        /// <summary>For a deadlock: a blocked course without the part that leads into the first obstacle.</summary>
        public Vec2 AlongNearest(Perception seen, Vec2 course, float length) =>
            IsFree(seen, course, length) ? course : course - cast.Normal * course.Dot(cast.Normal);

        /// <summary>Past the end that lies further to that side; or, from too close for that, along the wall.</summary>
        private Vec2 PastWall(Wall wall, float side)
        {
            if (wall.Nearest.Length < radius * Slack)
                return Tangent(wall.Nearest, 0, side);
            Vec2 first = Tangent(wall.From, 0, side);
            Vec2 second = Tangent(wall.To, 0, side);
            return side * first.Cross(second) > 0 ? second : first;
        }

        /// <summary>
        /// The unit course that just passes a disc, or that leads slightly away from one that is too close.
        /// </summary>
        private Vec2 Tangent(Vec2 place, float size, float side)
        {
            float sin = (size + radius) * Slack / (place.Length + Degrees.Tiny);
            float cos = sin < 1 ? Geometry.Sqrt(1 - sin * sin) : -MinTurnSin;
            return place.Rotated(new Vec2(cos, side * Math.Min(sin, 1))).WithLength(1);
        }
    }
}
