namespace Steertune.Internal
{
    using System;

    /// <summary>
    /// What a policy sees, in the agent's own frame and free of units. Whatever is absent gives zeros.
    /// </summary>
    internal sealed class Features
    {
        /// <summary>The format of a network that takes these.</summary>
        public const int Format = 1;

        private const int Goal = Clutter.Count + Traffic.Count;
        private const int Threat = Goal + 5;
        private const int Motion = Threat + 3;
        private const int LastChoice = Motion + 3;

        /// <summary>
        /// In reaches: the distance at which a nearness is a half, and over which motion is averaged.
        /// </summary>
        private const double Scale = 4;

        private readonly Frame frame = new Frame();
        private readonly Clutter clutter;
        private readonly Traffic traffic;
        private readonly float[] values;
        private readonly float maxSpeed, halfway, forgetting;
        private Vec2 meanVelocity;
        private float meanClosing;

        public Features(Body body, float range, double period, int choices)
        {
            maxSpeed = (float)body.MaxSpeed;
            halfway = (float)(Scale * body.Reach);
            forgetting = (float)Math.Min(1, period * body.MaxSpeed / (Scale * body.Reach));
            values = new float[Count(choices)];
            clutter = new Clutter(frame, (float)body.Radius, range, values);
            traffic = new Traffic(frame, (float)body.Radius, maxSpeed, range, values);
        }

        public static int Count(int choices) => LastChoice + choices;

        /// <summary>A speed as a share of the agent's own limit, capped against teleports.</summary>
        public static float Pace(float speed, float maxSpeed) => Geometry.Clamp(speed / maxSpeed, -2, 2);

        /// <summary>To be called once a period.</summary>
        public float[] Of(Perception seen, int lastChoice)
        {
            Subject goal = seen.Target.IsPresent ? seen.Target : seen.Leader;
            frame.Set(seen.Heading, goal.IsPresent ? goal : seen.Threat);
            Array.Clear(values, 0, values.Length);
            clutter.Write(seen, goal);
            traffic.Write(seen);
            if (goal.IsPresent)
            {
                Locate(goal.Place, Goal);
                values[Goal + 3] = Pace(goal.Velocity.Dot(frame.Ahead), maxSpeed);
                values[Goal + 4] = Pace(goal.Velocity.Dot(frame.Aside), maxSpeed);
            }
            if (seen.Threat.IsPresent)
                Locate(seen.Threat.Place, Threat);
            WriteMotion(seen.Velocity);
            values[LastChoice + lastChoice] = 1;
            return values;
        }

        public void Reset()
        {
            meanVelocity = Vec2.Zero;
            meanClosing = 0;
        }

        private void Locate(Vec2 place, int at)
        {
            float distance = place.Length;
            values[at] = halfway / (halfway + distance);
            if (distance > 0)
            {
                values[at + 1] = place.Dot(frame.Ahead) / distance;
                values[at + 2] = place.Dot(frame.Aside) / distance;
            }
        }

        private void WriteMotion(Vec2 velocity)
        {
            float closing = velocity.Dot(frame.Ahead) * values[Goal + 1] + velocity.Dot(frame.Aside) * values[Goal + 2];
            meanClosing += forgetting * (closing - meanClosing);
            meanVelocity += (velocity - meanVelocity) * forgetting;
            values[Motion] = Pace(velocity.Length, maxSpeed);
            values[Motion + 1] = Pace(meanClosing, maxSpeed);
            values[Motion + 2] = Pace(meanVelocity.Length, maxSpeed);
        }
    }

    /// <summary>
    /// The agent's own axes: ahead along its heading, and aside towards the side that its goal is on.
    /// </summary>
    internal sealed class Frame
    {
        public Vec2 Ahead, Aside;

        public void Set(Vec2 heading, Subject goal)
        {
            float side = goal.IsPresent && heading.Cross(goal.Place) < 0 ? -1 : 1;
            Ahead = heading;
            Aside = new Vec2(-side * heading.Y, side * heading.X);
        }
    }
}
