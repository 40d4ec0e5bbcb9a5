namespace Steertune.Internal
{
    using System;

    /// <summary>
    /// Slides a disc, or a ray if it has no radius, along a line, and keeps the first thing that it meets.
    /// </summary>
    internal sealed class Cast
    {
        private const float DeadAhead = 1e-4f;

        public float Distance;
        public Vec2 Normal;

        /// <summary>The list that holds what was hit, or null for a wall.</summary>
        public Discs HitDiscs;

        public int HitIndex;

        private Vec2 origin;
        private Vec2 direction;
        private float radius;

        /// <summary>
        /// The sign of the part of a unit normal that points to the left, or the hand if there is none.
        /// </summary>
        public static float SideOf(float leftward, float hand) =>
            Math.Abs(leftward) < DeadAhead ? hand : leftward < 0 ? -1 : 1;

        public Cast Start(Vec2 origin, Vec2 direction, float length, float radius)
        {
            this.origin = origin;
            this.direction = direction;
            this.radius = radius;
            Distance = length;
            HitIndex = -1;
            return this;
        }

        public bool HitsAnything(Perception seen)
        {
            MeetDiscs(seen.Obstacles);
            MeetDiscs(seen.Neighbours);
            MeetDiscs(seen.Strangers);
            return HitsWalls(seen.Walls);
        }

        /// <summary>Tells whether anything was hit since the start.</summary>
        public bool HitsWalls(Walls walls)
        {
            for (int i = 0; i < walls.Count; i++)
            {
                Wall wall = walls.All.Items[i];
                if (MeetsSide(wall) | MeetsDisc(wall.From, 0) | MeetsDisc(wall.To, 0))
                {
                    HitDiscs = null;
                    HitIndex = i;
                }
            }
            return HitIndex >= 0;
        }

        /// <summary>The side on which to pass what was hit, +1 for left.</summary>
        public float Side(float hand) => SideOf(direction.Cross(Normal), hand);

        private void MeetDiscs(Discs discs)
        {
            Disc[] all = discs.All.Items;
            for (int i = 0; i < discs.Count; i++)
            {
                if (MeetsDisc(all[i].Place, all[i].Radius))
                {
                    HitDiscs = discs;
                    HitIndex = i;
                }
            }
        }

        private bool MeetsDisc(Vec2 centre, float size)
        {
            Vec2 place = centre - origin;
            float ahead = place.Dot(direction);
            float aside = direction.Cross(place);
            float reach = size + radius;
            float depthSquared = reach * reach - aside * aside;
            if (depthSquared <= 0 || ahead <= 0)
                return false;
            float entry = Math.Max(0, ahead - Geometry.Sqrt(depthSquared));
            if (entry >= Distance)
                return false;
            Distance = entry;
            Normal = (direction * entry - place).WithLength(1);
            return true;
        }

        /// <summary>The flat side of a wall; its ends are discs.</summary>
        private bool MeetsSide(Wall wall)
        {
            float length = (wall.To - wall.From).Length;
            if (length == 0)
                return false;
            Vec2 along = (wall.To - wall.From) / length;
            Vec2 start = origin - wall.From;
            float height = along.Cross(start);
            float facing = height < 0 ? -1 : 1;
            float closing = facing * direction.Cross(along);
            if (closing <= 0)
                return false;
            float entry = Math.Max(0, (facing * height - radius) / closing);
            float at = (start + direction * entry).Dot(along);
            if (entry >= Distance || at < 0 || at > length)
                return false;
            Distance = entry;
            Normal = new Vec2(-along.Y * facing, along.X * facing);
            return true;
        }
    }
}
