namespace Steertune.Internal
{
    /// <summary>Rates every direction for danger and for interest, and lets a solver pick one.</summary>
    internal sealed class ContextSteering : Combiner
    {
        private readonly Lineup lineup;
        private readonly Agent agent;
        private readonly Ring ring;
        private readonly Map danger, interest;
        private readonly Dangers dangers;
        private readonly Interests interests;
        private readonly Decision decision;
        private readonly float headingInterest, slowdown, beyondGoal, range;

        public ContextSteering(Part part, Agent agent, Lineup lineup)
        {
            this.lineup = lineup;
            this.agent = agent;
            ring = new Ring(part.Integer("receptors"));
            danger = new Map(part, ring, part.Number("dangerAngle"));
            interest = new Map(part, ring, part.Number("interestAngle"));
            dangers = new Dangers(part, agent, danger);
            interests = new Interests(part.Choice<Mapping>("distanceMapping"), interest);
            decision = new Decision(part, ring, (int)agent.Hand);
            headingInterest = part.Number("headingInterest");
            slowdown = part.Number("slowdown");
            beyondGoal = part.Number("beyondGoal");
            range = part.Number("range") + part.Number("margin");
        }

        public override Vec2 Steer(Perception seen)
        {
            RateInterest(seen);
            dangers.Paint(seen, interests.IsPresent ? interests.Place.Length + beyondGoal : range);
            danger.Smooth();
            lineup.Watcher?.Maps(danger.Values, interest.Values, ring.Size);
            Vec2 direction = decision.Choose(danger.Values, interest.Values, seen.Heading);
            float ahead = danger.Sample(Degrees.Of(seen.Heading));
            float speed = interests.IsPresent ? interests.Speed * (1 - slowdown * ahead) : 0;
            return agent.AccelerationTo(direction * speed, seen);
        }

        public override float Range(Sense sense) =>
            sense == Sense.Pickups ? 0 : sense == Sense.Movers ? range + dangers.MoverLead : range;

        public override void Reset()
        {
            danger.Forget();
            interest.Forget();
        }

        private void RateInterest(Perception seen)
        {
            lineup.Wish(seen, interests);
            float bonus = headingInterest * interests.Strength / 2;
            for (int i = 0; i < ring.Size; i++)
                interest.Values[i] += bonus * (1 + ring.Directions[i].Dot(seen.Heading));
            interest.Smooth();
        }
    }

    /// <summary>Paints the behaviours' wishes into a map. The strongest wish also sets the pace.</summary>
    internal sealed class Interests : Wishes
    {
        private readonly Mapping distanceMapping;
        private readonly Map map;

        public Interests(Mapping distanceMapping, Map map)
        {
            this.distanceMapping = distanceMapping;
            this.map = map;
        }

        public override void Clear()
        {
            base.Clear();
            map.Clear();
        }

        public override void Add(Vec2 place, float strength, float speed)
        {
            base.Add(place, strength, place.IsZero ? 0 : speed);
            if (!place.IsZero)
                map.Paint(Degrees.Of(place), 0, strength * Weight);
        }

        public override float Fade(float share) => Map.Apply(distanceMapping, share);
    }
}
