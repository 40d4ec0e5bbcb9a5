namespace Steertune.Internal
{
    using System;

    /// <summary>Heads for the target at full speed, or for a pick-up that is more interesting.</summary>
    internal sealed class Seek : GoalBehaviour
    {
        private readonly float range, pickupWeight, waypointWeight, waypointFloor;

        public Seek(Part part, Agent agent) : base(agent)
        {
            range = part.Number("range");
            pickupWeight = part.Number("pickupWeight");
            waypointWeight = part.Number("waypointWeight");
            waypointFloor = part.Number("waypointFloor");
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            if (seen.Target.IsPresent)
            {
                float left = Math.Max(waypointFloor, InterestIn(seen.Target.Place, wishes));
                wishes.Add(seen.Target.Place, waypointWeight * left, Agent.MaxSpeed);
            }
            foreach (Disc pickup in seen.Pickups.All)
                wishes.Add(pickup.Place, pickupWeight * InterestIn(pickup.Place, wishes), Agent.MaxSpeed);
        }

        public override float Range(Sense sense) => sense == Sense.Pickups ? range : 0;

        private float InterestIn(Vec2 place, Wishes wishes)
        {
            float distance = place.Length;
            return distance <= range ? wishes.Fade(distance / range) : 0;
        }
    }

    /// <summary>Seeks the target, and slows with the distance that is left along the path.</summary>
    internal sealed class Arrive : GoalBehaviour
    {
        private readonly float slowingRadius, stoppingRadius;

        public Arrive(Part part, Agent agent) : base(agent)
        {
            slowingRadius = part.Number("slowingRadius");
            stoppingRadius = part.Number("stoppingRadius");
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            if (!seen.Target.IsPresent)
                return;
            float left = seen.Target.Place.Length;
            for (int i = Waypoints.Target; i + 1 < seen.Path.Count; i++)
                left += seen.Path.Leg(i).Length;
            wishes.Add(seen.Target.Place, 1, left < stoppingRadius ? 0 : Agent.ApproachSpeed(left, slowingRadius));
        }
    }

    /// <summary>Seeks a point on the path, a fixed distance beyond the nearest point of the current leg.</summary>
    internal sealed class FollowPath : GoalBehaviour
    {
        private readonly float lookAhead;

        public FollowPath(Part part, Agent agent) : base(agent)
        {
            lookAhead = part.Number("lookAhead");
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            if (seen.Path.Count > Waypoints.Target)
                wishes.Add(Aim(seen.Path), 1, Agent.MaxSpeed);
            else if (seen.Target.IsPresent)
                wishes.Add(seen.Target.Place, 1, Agent.MaxSpeed);
        }

        private Vec2 Aim(Waypoints path)
        {
            float along = Geometry.NearestShare(path[0], path.Leg(0)) * path.Leg(0).Length + lookAhead;
            int leg = 0;
            while (leg + 2 < path.Count && along > path.Leg(leg).Length)
                along -= path.Leg(leg++).Length;
            float length = path.Leg(leg).Length;
            return path[leg] + path.Leg(leg) * (along < length ? along / length : 1);
        }
    }

    /// <summary>Heads at an angle off the target, on the side to which the agent is already turned.</summary>
    internal sealed class Detour : GoalBehaviour
    {
        private readonly Vec2 turn;

        public Detour(Part part, Agent agent) : base(agent)
        {
            turn = Degrees.Direction(part.Number("angle"));
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            if (!seen.Target.IsPresent)
                return;
            float leftOfIt = seen.Target.Place.Cross(seen.Heading);
            float side = leftOfIt > 0 ? 1 : leftOfIt < 0 ? -1 : Agent.Hand;
            wishes.Add(seen.Target.Place.Rotated(new Vec2(turn.X, side * turn.Y)), 1, Agent.MaxSpeed);
        }
    }

    /// <summary>Seeks a point that drifts at random round a circle held in front of the agent.</summary>
    internal sealed class Wander : GoalBehaviour
    {
        private readonly float offset, radius, maxDrift;
        private float angle;

        // The casts keep the angle from drifting off the simulator's where a runtime works out floats as doubles.
        public Wander(Part part, Agent agent) : base(agent)
        {
            offset = part.Number("offset");
            radius = part.Number("radius");
            maxDrift = part.Number("rate") * Geometry.Sqrt((float)(3 * agent.Interval)) * agent.Hand;
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            angle = Degrees.Wrap((float)(angle + (float)((2 * Agent.Dice.Next() - 1) * maxDrift)));
            Vec2 point = new Vec2(offset, 0) + Degrees.Direction(angle) * radius;
            wishes.AddDirection(point.Rotated(seen.Heading), 1, Agent.MaxSpeed);
        }
    }
}
