namespace Steertune.Internal
{
    using System;

    /// <summary>Seeks where the target will be after the time that the agent needs to reach where it is now.</summary>
    internal sealed class Pursue : GoalBehaviour
    {
        private readonly float maxPrediction;

        public Pursue(Part part, Agent agent) : base(agent)
        {
            maxPrediction = part.Number("maxPrediction");
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            Subject target = seen.Target;
            if (!target.IsPresent)
                return;
            float time = Math.Min(target.Place.Length / Agent.MaxSpeed, maxPrediction);
            wishes.Add(target.Place + target.Velocity * time, 1, Agent.MaxSpeed);
        }
    }

    /// <summary>Runs from where the threat will be. With no prediction, that is to flee.</summary>
    internal sealed class Evade : GoalBehaviour
    {
        private readonly float prediction, panicRange;

        public Evade(Part part, Agent agent, float prediction) : base(agent)
        {
            this.prediction = prediction;
            panicRange = part.Number("panicRange");
        }

        /// <summary>Where a thing will be, but no further on than half-way to the agent.</summary>
        public static Vec2 Predict(Vec2 place, Vec2 velocity, float prediction)
        {
            float halfway = place.Length / 2;
            float speed = velocity.Length;
            return place + velocity * (speed * prediction > halfway ? halfway / speed : prediction);
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            Subject threat = seen.Threat;
            if (threat.IsPresent && threat.Place.Length <= panicRange)
                wishes.AddDirection(-Predict(threat.Place, threat.Velocity, prediction), 1, Agent.MaxSpeed);
        }
    }

    /// <summary>Arrives at the nearest spot that has cover between it and the threat, or else flees.</summary>
    internal sealed class Hide : GoalBehaviour
    {
        private readonly float range, standOff, slowingRadius;
        private Vec2 best;
        private float bestDistance;

        public Hide(Part part, Agent agent) : base(agent)
        {
            range = part.Number("range");
            standOff = agent.Radius + part.Number("gap");
            slowingRadius = part.Number("slowingRadius");
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            if (!seen.Threat.IsPresent)
                return;
            Vec2 threat = seen.Threat.Place;
            bestDistance = float.PositiveInfinity;
            foreach (Disc obstacle in seen.Obstacles.All)
                Consider(obstacle.Place, obstacle.Radius, threat);
            foreach (Wall wall in seen.Walls.All)
                Consider((wall.From + wall.To) / 2, 0, threat);
            if (bestDistance < float.PositiveInfinity)
                wishes.Add(best, 1, Agent.ApproachSpeed(bestDistance, slowingRadius));
            else
                wishes.AddDirection(-threat, 1, Agent.MaxSpeed);
        }

        public override float Range(Sense sense) => sense == Sense.Obstacles ? range : 0;

        private void Consider(Vec2 cover, float radius, Vec2 threat)
        {
            Vec2 spot = (cover - threat).WithLength(radius + standOff) + cover;
            if (cover.Length - radius - Agent.Radius <= range && spot.Length < bestDistance)
            {
                best = spot;
                bestDistance = spot.Length;
            }
        }
    }

    /// <summary>Arrives between the threat and the leader, or the target, where those two will be.</summary>
    internal sealed class Interpose : GoalBehaviour
    {
        private readonly float share, maxPrediction, slowingRadius;

        public Interpose(Part part, Agent agent) : base(agent)
        {
            share = part.Number("share");
            maxPrediction = part.Number("maxPrediction");
            slowingRadius = part.Number("slowingRadius");
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            Subject ward = seen.Leader.IsPresent ? seen.Leader : seen.Target;
            if (!ward.IsPresent || !seen.Threat.IsPresent)
                return;
            Vec2 spot = Between(ward.Place, seen.Threat.Place);
            float time = Math.Min(spot.Length / Agent.MaxSpeed, maxPrediction);
            spot += Between(ward.Velocity, seen.Threat.Velocity) * time;
            wishes.Add(spot, 1, Agent.ApproachSpeed(spot.Length, slowingRadius));
        }

        private Vec2 Between(Vec2 ward, Vec2 threat) => ward + (threat - ward) * share;
    }

    /// <summary>Holds a slot in the frame of the leader, or of the target if there is no leader.</summary>
    internal sealed class OffsetPursuit : GoalBehaviour
    {
        private readonly Vec2 offset;
        private readonly float slowingRadius;

        public OffsetPursuit(Part part, Agent agent) : base(agent)
        {
            offset = new Vec2(part.Number("ahead"), part.Number("left"));
            slowingRadius = part.Number("slowingRadius");
        }

        public override void Wish(Perception seen, Wishes wishes)
        {
            Subject leader = seen.Leader.IsPresent ? seen.Leader : seen.Target;
            if (!leader.IsPresent)
                return;
            Vec2 slot = offset.Rotated(leader.Heading) + leader.Place;
            Vec2 course = slot.WithLength(Agent.ApproachSpeed(slot.Length, slowingRadius)) + leader.Velocity;
            wishes.Add(course.WithLength(slot.Length + Agent.Radius), 1, Math.Min(course.Length, Agent.MaxSpeed));
        }
    }
}
