namespace Steertune.Internal
{
    using System;

    /// <summary>Paints everything solid that an agent perceives into a map.</summary>
    internal sealed class Dangers
    {
        /// <summary>How far beyond the range a mover may be, and still be predicted to come within it.</summary>
        public readonly float MoverLead;

        private readonly Map map;
        private readonly Mapping mapping;
        private readonly float minRange, maxRange, perRange, padding, prediction, maxSpeed;
        private readonly bool sizeAware;

        /// <summary>The horizon, as a share of the range.</summary>
        private float furthest;

        public Dangers(Part part, Agent agent, Map map)
        {
            this.map = map;
            mapping = part.Choice<Mapping>("distanceMapping");
            minRange = part.Number("minRange");
            maxRange = part.Number("range");
            perRange = 1 / (maxRange > minRange ? maxRange - minRange : Degrees.Tiny);
            padding = agent.Radius + part.Number("margin");
            prediction = part.Number("prediction");
            maxSpeed = agent.MaxSpeed;
            sizeAware = part.Flag("sizeAware");
            MoverLead = maxSpeed * prediction;
        }

        /// <summary>Leaves out what is further off than the horizon.</summary>
        public void Paint(Perception seen, float horizon)
        {
            furthest = horizon < maxRange ? Math.Min(1, (horizon - minRange) * perRange) : 1;
            map.Clear();
            foreach (Disc obstacle in seen.Obstacles.All)
                PaintDisc(obstacle.Place, obstacle.Radius);
            foreach (Disc neighbour in seen.Neighbours.All)
                PaintMover(neighbour);
            foreach (Disc stranger in seen.Strangers.All)
                PaintMover(stranger);
            foreach (Wall wall in seen.Walls.All)
                PaintWall(wall);
        }

        /// <summary>Half of the angle that a disc of this size covers from this far away.</summary>
        private static float HalfAngle(float size, float distance) =>
            Degrees.Asin(Math.Min(size / (distance + Degrees.Tiny), 1));

        private void PaintDisc(Vec2 place, float radius)
        {
            float distance = place.Length;
            float size = sizeAware ? radius + padding : 0;
            float strength = Strength(distance - size);
            if (strength > 0)
                map.Paint(Degrees.Of(place), HalfAngle(size, distance), strength);
        }

        /// <summary>
        /// A mover is a danger where it is, and again where it will be when the agent could get there.
        /// </summary>
        private void PaintMover(Disc mover)
        {
            PaintDisc(mover.Place, mover.Radius);
            float gap = mover.Place.Length - mover.Radius - padding;
            float speed = mover.Velocity.Length;
            if (prediction > 0 && speed > 0 && gap > 0 && gap <= maxRange + MoverLead)
                PaintDisc(mover.Place + mover.Velocity * Math.Min(prediction, gap / (maxSpeed + speed)), mover.Radius);
        }

        /// <summary>A wall is as dangerous as its nearest point, across the whole angle of the part in range.</summary>
        private void PaintWall(Wall wall)
        {
            float size = sizeAware ? padding : 0;
            float strength = Strength(wall.Nearest.Length - size);
            if (strength <= 0)
                return;
            float length = (wall.To - wall.From).Length;
            Vec2 along = length > 0 ? (wall.To - wall.From) / length : new Vec2(1, 0);
            float foot = -wall.From.Dot(along);
            float height = wall.From.Cross(along);
            float reach = maxRange + size;
            float chord = Geometry.Sqrt(Math.Max(0, reach * reach - height * height));
            Vec2 from = wall.From + along * Geometry.Clamp(foot - chord, 0, length);
            Vec2 to = wall.From + along * Geometry.Clamp(foot + chord, 0, length);

            float start = Degrees.Of(from);
            float span = Degrees.Wrap(Degrees.Of(to) - start);
            float fromHalf = HalfAngle(size, from.Length);
            float toHalf = HalfAngle(size, to.Length);
            float low = Math.Min(-fromHalf, span - toHalf);
            float high = Math.Max(fromHalf, span + toHalf);
            map.Paint(Degrees.Wrap(start + (low + high) / 2), (high - low) / 2, strength);
        }

        private float Strength(float distance)
        {
            float share = ((distance > 0 ? distance : 0) - minRange) * perRange;
            return share >= 0 && share <= furthest ? Map.Apply(mapping, share) : 0;
        }
    }
}
