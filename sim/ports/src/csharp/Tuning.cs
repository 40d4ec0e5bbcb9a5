namespace Steertune
{
    using System;

    /// <summary>One group's controller, and what it was tuned for. Safe to share between threads.</summary>
    public sealed class Tuning
    {
        public readonly string Group;
        public readonly Body Body;

        /// <summary>In degrees a second; infinite for a point mass.</summary>
        public readonly double MaxTurnRate;

        public readonly double TimeStep;
        public readonly double DecisionInterval;
        private readonly ControllerSpec spec;

        internal Tuning(
            string group, Body body, double maxTurnRate, double timeStep, double decisionInterval, ControllerSpec spec)
        {
            Group = group;
            Body = body;
            MaxTurnRate = maxTurnRate;
            TimeStep = timeStep;
            DecisionInterval = decisionInterval;
            this.spec = spec;
        }

        /// <summary>Reads a group's controller, or else the default one, from the text of a params.json.</summary>
        /// <exception cref="ArgumentException">The text is not a whole parameter file.</exception>
        public static Tuning Load(string json, string group = "default")
        {
            Tuning tuning = Internal.ParameterFile.Read(json, group);
            tuning.Create(0); // So that a missing value shows now.
            return tuning;
        }

        /// <summary>A controller for one agent. The same seed and perceptions always give the same outputs.</summary>
        public Controller Create(int seed) => Create(seed, DecisionInterval);

        /// <summary>For a game that decides at another interval, in seconds, than the values were tuned for.</summary>
        public Controller Create(int seed, double interval) =>
            spec.Create(Body, Body.Positive("interval", interval), seed);
    }

    /// <summary>An agent's size and limits, in the game's own unit of length.</summary>
    public sealed class Body
    {
        public readonly double Radius;
        public readonly double MaxSpeed;
        public readonly double MaxAcceleration;

        internal Body(double radius, double maxSpeed, double maxAcceleration)
        {
            Radius = Positive("radius", radius);
            MaxSpeed = Positive("maxSpeed", maxSpeed);
            MaxAcceleration = Positive("maxAcceleration", maxAcceleration);
        }

        /// <summary>The radius plus the distance needed to stop from full speed.</summary>
        public double Reach => Radius + MaxSpeed * MaxSpeed / (2 * MaxAcceleration);

        internal static double Positive(string name, double value)
        {
            if (!(value > 0) || double.IsInfinity(value))
                throw new ArgumentException($"{name} is {value}; give a number above 0");
            return value;
        }
    }
}
