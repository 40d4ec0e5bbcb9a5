namespace Steertune.Internal
{
    using System;

    /// <summary>The features of what is in the way: how soon the body would hit it, and what it brushes.</summary>
    internal sealed class Clutter
    {
        public const int Count = 14;

        private const int ToGoal = 9;
        private const int Nearest = 10;

        // Straight ahead, then 15, 35, 60 and 90 degrees to each side.
        private static readonly float[] Ahead = { 1, 0.9659f, 0.9659f, 0.8192f, 0.8192f, 0.5f, 0.5f, 0, 0 };
        private static readonly float[] Aside = { 0, 0.2588f, -0.2588f, 0.5736f, -0.5736f, 0.866f, -0.866f, 1, -1 };

        private readonly Cast cast = new Cast();
        private readonly Frame frame;
        private readonly float radius, range;
        private readonly float[] values;

        public Clutter(Frame frame, float radius, float range, float[] values)
        {
            this.frame = frame;
            this.radius = radius;
            this.range = range;
            this.values = values;
        }

        /// <summary>From 1 at a touch to 0 at the range, falling fastest over the first radius.</summary>
        public static float Closeness(float gap, float radius, float range) =>
            gap > 0 ? (1 - gap / range) * radius / (radius + gap) : 1;

        public void Write(Perception seen, Subject goal)
        {
            for (int i = 0; i < Ahead.Length; i++)
                values[i] = Blocked(seen, frame.Ahead * Ahead[i] + frame.Aside * Aside[i], range);
            float distance = goal.IsPresent ? goal.Place.Length : 0;
            if (distance > 0)
                values[ToGoal] = Blocked(seen, goal.Place / distance, Math.Min(range, distance));
            foreach (Disc obstacle in seen.Obstacles.All)
                Note(obstacle.Place, obstacle.Radius);
            foreach (Wall wall in seen.Walls.All)
                Note(wall.Nearest, 0);
        }

        private float Blocked(Perception seen, Vec2 direction, float length) =>
            cast.Start(Vec2.Zero, direction, length, radius).HitsAnything(seen) ? 1 - cast.Distance / range : 0;

        private void Note(Vec2 place, float size)
        {
            float distance = place.Length;
            float gap = distance - size - radius;
            float closeness = Closeness(gap, radius, range);
            int at = place.Dot(frame.Aside) < 0 ? Nearest + 2 : Nearest;
            if (gap < range && distance > 0 && closeness > values[at])
            {
                values[at] = closeness;
                values[at + 1] = closeness * place.Dot(frame.Ahead) / distance;
            }
        }
    }

    /// <summary>
    /// The features of moving things: the first that the agent would hit, the nearest, and how many there are.
    /// </summary>
    internal sealed class Traffic
    {
        public const int Count = 8;

        /// <summary>It looks this many ranges far, as two movers can close at twice the speed.</summary>
        public const int Ranges = 2;

        private const int Urgency = Clutter.Count;
        private const int Nearest = Urgency + 2;
        private const int Crowding = Nearest + 5;

        private readonly Frame frame;
        private readonly float radius, maxSpeed, range;
        private readonly float[] values;

        public Traffic(Frame frame, float radius, float maxSpeed, float stillRange, float[] values)
        {
            this.frame = frame;
            this.radius = radius;
            this.maxSpeed = maxSpeed;
            this.values = values;
            range = Ranges * stillRange;
        }

        public void Write(Perception seen)
        {
            foreach (Disc neighbour in seen.Neighbours.All)
                Note(neighbour, seen.Velocity);
            foreach (Disc stranger in seen.Strangers.All)
                Note(stranger, seen.Velocity);
            values[Crowding] /= 1 + values[Crowding];
        }

        private void Note(Disc mover, Vec2 velocity)
        {
            float distance = mover.Place.Length;
            float gap = distance - mover.Radius - radius;
            if (!(gap < range && distance > 0))
                return;
            float closeness = Clutter.Closeness(gap, 4 * radius, range);
            values[Crowding] += closeness;
            if (closeness > values[Nearest])
            {
                values[Nearest] = closeness;
                values[Nearest + 1] = closeness * mover.Place.Dot(frame.Ahead) / distance;
                values[Nearest + 2] = closeness * mover.Place.Dot(frame.Aside) / distance;
                values[Nearest + 3] = closeness * Features.Pace(mover.Velocity.Dot(frame.Ahead), maxSpeed);
                values[Nearest + 4] = closeness * Features.Pace(mover.Velocity.Dot(frame.Aside), maxSpeed);
            }
            Predict(mover, velocity - mover.Velocity);
        }

        /// <summary>The time to a touch if both keep their velocity, against the time to cross the range.</summary>
        private void Predict(Disc mover, Vec2 relative)
        {
            float speedSquared = relative.Dot(relative);
            float ahead = mover.Place.Dot(relative);
            float miss = relative.Cross(mover.Place);
            float touch = mover.Radius + radius;
            float widthSquared = touch * touch * speedSquared;
            float depthSquared = widthSquared - miss * miss;
            if (!(depthSquared > 0 && ahead > 0))
                return;
            float time = Math.Max(0, (ahead - Geometry.Sqrt(depthSquared)) / speedSquared);
            float urgency = 1 - time * maxSpeed / range;
            if (urgency > values[Urgency])
            {
                values[Urgency] = urgency;
                values[Urgency + 1] = depthSquared / widthSquared;
            }
        }
    }
}
