namespace Steertune.Internal
{
    using System;

    /// <summary>Lets one of several controllers steer, and has a network choose again every few decisions.</summary>
    internal sealed class Policy : Combiner
    {
        public Watcher Watcher;

        private readonly Controller[] controllers;
        private readonly string[] combiners;
        private readonly Network network;
        private readonly float[][] workspace;
        private readonly Features features;
        private readonly int decisionsPerChoice;
        private readonly float range;
        private int chosen, decisionsLeft;

        public Policy(
            Part part, Controller[] controllers, string[] combiners, Network network, Body body, double interval)
        {
            this.controllers = controllers;
            this.combiners = combiners;
            this.network = network;
            workspace = network.NewWorkspace();
            range = part.Number("range");
            decisionsPerChoice = (int)Math.Max(1, Math.Floor(part.Exact("period") / interval + 0.5));
            features = new Features(body, range, decisionsPerChoice * interval, controllers.Length);
        }

        public override Vec2 Steer(Perception seen)
        {
            if (decisionsLeft == 0)
                Choose(seen);
            decisionsLeft--;
            Watcher?.Chosen(chosen, combiners[chosen]);
            return controllers[chosen].Steer(seen);
        }

        public override float Range(Sense sense)
        {
            float furthest = sense == Sense.Pickups ? 0 : sense == Sense.Movers ? Traffic.Ranges * range : range;
            foreach (Controller controller in controllers)
                furthest = Math.Max(furthest, controller.Range(sense));
            return furthest;
        }

        public float NextRange(Sense sense) => decisionsLeft == 0 ? Range(sense) : controllers[chosen].Range(sense);

        public override void Reset()
        {
            features.Reset();
            chosen = 0;
            decisionsLeft = 0;
            controllers[0].Reset();
        }

        private void Choose(Perception seen)
        {
            float[] outputs = network.Forward(features.Of(seen, chosen), workspace);
            int best = 0;
            for (int i = 1; i < outputs.Length; i++)
                best = outputs[i] > outputs[best] ? i : best;
            if (best != chosen)
                controllers[best].Reset(); // What it remembers is from where the agent was when it last steered.
            chosen = best;
            decisionsLeft = decisionsPerChoice;
        }
    }
}
