namespace Steertune.Internal
{
    using System;

    /// <summary>Every behaviour and combiner by its name in a parameter file.</summary>
    internal static class Catalogue
    {
        public static Behaviour Behaviour(Part part, Agent agent)
        {
            switch (part.Type)
            {
                case "seek": return new Seek(part, agent);
                case "flee": return new Evade(part, agent, 0);
                case "arrive": return new Arrive(part, agent);
                case "pursue": return new Pursue(part, agent);
                case "evade": return new Evade(part, agent, part.Number("prediction"));
                case "wander": return new Wander(part, agent);
                case "hide": return new Hide(part, agent);
                case "interpose": return new Interpose(part, agent);
                case "offset-pursuit": return new OffsetPursuit(part, agent);
                case "follow-path": return new FollowPath(part, agent);
                case "detour": return new Detour(part, agent);
                case "separation": return new Separation(part, agent);
                case "alignment": return new Alignment(part, agent);
                case "cohesion": return new Cohesion(part, agent);
                case "avoid-cone": return new AvoidCone(part, agent);
                case "avoid-collision": return new AvoidCollision(part, agent);
                case "avoid-rays": return new AvoidRays(part, agent);
                case "avoid-box": return new AvoidBox(part, agent);
                default: throw Unknown("behaviour", part);
            }
        }

        public static Combiner Combiner(Part part, Agent agent, Lineup lineup)
        {
            switch (part.Type)
            {
                case "context": return new ContextSteering(part, agent, lineup);
                case "blend": return new Blend(lineup);
                case "priority": return new Priority(agent, lineup);
                case "priority-groups": return new PriorityGroups(part, agent, lineup);
                case "dither": return new Dither(part, agent, lineup);
                case "running-sum": return new RunningSum(part, agent, lineup);
                case "pipeline": return new Pipeline(part, agent, lineup);
                default: throw Unknown("combiner", part);
            }
        }

        private static ArgumentException Unknown(string kind, Part part) =>
            new ArgumentException($"this runtime has no {kind} '{part.Type}'; export it together with the values");
    }
}
