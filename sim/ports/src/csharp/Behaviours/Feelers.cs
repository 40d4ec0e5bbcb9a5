namespace Steertune.Internal
{
    using System;

    /// <summary>Evades the mean of whatever lies in a cone round the heading.</summary>
    internal sealed class AvoidCone : GoalBehaviour
    {
        private readonly float range, cosine, prediction;
        private Vec2 sum;
        private int count;

        public AvoidCone(Part part, Agent agent) : base(agent)
        {
            range = part.Number("range");
            cosine = Degrees.Direction(part.Number("angle")).X;
            prediction = part.Number("prediction");
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            sum = Vec2.Zero;
            count = 0;
            Gather(seen.Obstacles, seen.Heading);
            Gather(seen.Neighbours, seen.Heading);
            Gather(seen.Strangers, seen.Heading);
            foreach (Wall wall in seen.Walls.All)
                Gather(new Disc { Place = wall.Nearest }, seen.Heading);
            if (count > 0)
                wishes.AddDirection(-sum, 1, Agent.MaxSpeed);
        }

        public override float Range(Sense sense) => sense == Sense.Pickups ? 0 : range;

        private void Gather(Discs discs, Vec2 heading)
        {
            foreach (Disc disc in discs.All)
                Gather(disc, heading);
        }

        private void Gather(Disc disc, Vec2 heading)
        {
            float distance = disc.Place.Length;
            if (distance - disc.Radius - Agent.Radius <= range && disc.Place.Dot(heading) >= cosine * distance)
            {
                sum += Evade.Predict(disc.Place, disc.Velocity, prediction);
                count++;
            }
        }
    }

    /// <summary>Casts rays ahead, and seeks a point that stands off the nearest hit along its normal.</summary>
    internal sealed class AvoidRays : GoalBehaviour
    {
        private readonly Cast cast = new Cast();
        private readonly Layout layout;
        private readonly float length, standOff, whiskerLength;
        private readonly Vec2 whisker;
        private float nearest;
        private Vec2 aim;

        public AvoidRays(Part part, Agent agent) : base(agent)
        {
            layout = part.Choice<Layout>("layout");
            length = part.Number("length");
            standOff = part.Number("standOff");
            whiskerLength = length * part.Number("whiskerShare");
            whisker = Degrees.Direction(part.Number("whiskerAngle"));
        }

        private enum Layout { Single, Parallel, Whiskers }

        public override void Wish(Perception seen, Wishes wishes)
        {
            nearest = length;
            if (layout != Layout.Parallel)
                Ray(seen, Vec2.Zero, seen.Heading, length);
            if (layout != Layout.Single)
            {
                // The first of two equal hits wins, and one on the off side turns the agent to its own hand.
                SideRay(seen, -Agent.Hand);
                SideRay(seen, Agent.Hand);
            }
            if (nearest < length)
                wishes.AddDirection(aim, 1, Agent.MaxSpeed);
        }

        public override float Range(Sense sense) => sense == Sense.Pickups ? 0 : length;

        private void SideRay(Perception seen, float side)
        {
            Vec2 heading = seen.Heading;
            if (layout == Layout.Parallel)
                Ray(seen, new Vec2(-heading.Y, heading.X) * (side * Agent.Radius), heading, length);
            else
                Ray(seen, Vec2.Zero, heading.Rotated(new Vec2(whisker.X, side * whisker.Y)), whiskerLength);
        }

        private void Ray(Perception seen, Vec2 origin, Vec2 direction, float reach)
        {
            if (cast.Start(origin, direction, Math.Min(reach, nearest), 0).HitsAnything(seen))
            {
                nearest = cast.Distance;
                aim = origin + direction * nearest + cast.Normal * standOff;
            }
        }
    }
}
