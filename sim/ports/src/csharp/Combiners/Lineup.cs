namespace Steertune.Internal
{
    using System;

    /// <summary>An agent's behaviours with their weights, ranked by priority and then as listed.</summary>
    internal sealed class Lineup
    {
        public readonly Entry[] Ranked;
        public Watcher Watcher;

        public Lineup(Part[] parts, Agent agent)
        {
            int listed = 0;
            Ranked = Array.ConvertAll(parts, part => new Entry
            {
                Listed = listed++,
                Name = part.Type,
                Behaviour = Catalogue.Behaviour(part, agent),
                Probability = part.Number("probability"),
                Weight = part.Number("weight"),
                Priority = part.Integer("priority"),
            });
            Rank();
        }

        /// <summary>A behaviour's weighted acceleration.</summary>
        public Vec2 Force(Entry entry, Perception seen)
        {
            if (entry.Weight == 0)
                return Vec2.Zero;
            Vec2 force = entry.Behaviour.Steer(seen) * entry.Weight;
            Watcher?.Force(entry.Name, force.X, force.Y);
            return force;
        }

        /// <summary>Gathers every behaviour's weighted wishes, in the place of earlier ones.</summary>
        public void Wish(Perception seen, Wishes wishes)
        {
            wishes.Clear();
            foreach (Entry entry in Ranked)
            {
                wishes.Weight = entry.Weight;
                if (entry.Weight > 0)
                    entry.Behaviour.Wish(seen, wishes);
            }
        }

        public float Range(Sense sense)
        {
            float range = 0;
            foreach (Entry entry in Ranked)
                range = Math.Max(range, entry.Behaviour.Range(sense));
            return range;
        }

        public bool Has(string name)
        {
            bool found = false;
            foreach (Entry entry in Ranked)
                found |= entry.Name == name;
            return found;
        }

        public void SetWeight(string name, float weight)
        {
            foreach (Entry entry in Ranked)
                entry.Weight = entry.Name == name ? weight : entry.Weight;
        }

        public void SetPriority(string name, int priority)
        {
            foreach (Entry entry in Ranked)
                entry.Priority = entry.Name == name ? priority : entry.Priority;
            Rank();
        }

        /// <summary>An insertion sort, which allocates nothing.</summary>
        private void Rank()
        {
            for (int i = 1; i < Ranked.Length; i++)
            {
                for (int j = i; j > 0 && Ranked[j].Precedes(Ranked[j - 1]); j--)
                {
                    Entry swapped = Ranked[j];
                    Ranked[j] = Ranked[j - 1];
                    Ranked[j - 1] = swapped;
                }
            }
        }

        public sealed class Entry
        {
            public int Listed, Priority;
            public string Name;
            public Behaviour Behaviour;
            public float Probability, Weight;

            public bool Precedes(Entry other) =>
                Priority == other.Priority ? Listed < other.Listed : Priority < other.Priority;
        }
    }
}
