namespace Steertune
{
    using System;
    using System.Collections.Generic;
    using Steertune.Internal;

    /// <summary>A combiner and its behaviours, or a policy, as a parameter file gives it.</summary>
    internal sealed class ControllerSpec
    {
        private Part combiner;
        private Part[] behaviours;
        private ControllerSpec[] controllers;
        private Network network;

        public static ControllerSpec Of(Part combiner, params Part[] behaviours) =>
            new ControllerSpec { combiner = combiner, behaviours = behaviours };

        public static ControllerSpec Policy(Part combiner, ControllerSpec[] controllers, Network network)
        {
            if (network.Inputs != Features.Count(controllers.Length) || network.Outputs != controllers.Length)
                throw new ArgumentException("the network does not fit the policy's controllers; export again");
            return new ControllerSpec { combiner = combiner, controllers = controllers, network = network };
        }

        public Controller Create(Body body, double interval, int seed)
        {
            if (network != null)
                return CreatePolicy(body, interval, seed);
            var agent = new Agent(body, interval, combiner, seed);
            var lineup = new Lineup(behaviours, agent);
            return new Controller(new[] { lineup }, Catalogue.Combiner(combiner, agent, lineup), agent.MaxAcceleration);
        }

        /// <summary>Each member has its own dice of the same seed, and keeps to the limit by itself.</summary>
        private Controller CreatePolicy(Body body, double interval, int seed)
        {
            Controller[] members = Array.ConvertAll(controllers, member => member.Create(body, interval, seed));
            string[] names = Array.ConvertAll(controllers, member => member.combiner.Type);
            return new Controller(
                Array.ConvertAll(members, member => member.Lineups[0]),
                new Policy(combiner, members, names, network, body, interval),
                float.PositiveInfinity);
        }
    }

    /// <summary>A combiner or a behaviour by name, with all its values: there are no defaults here.</summary>
    internal sealed class Part
    {
        public readonly string Type;
        private readonly Dictionary<string, object> values = new Dictionary<string, object>();

        private Part(string type)
        {
            Type = type;
        }

        public static Part Of(string type) => new Part(type);

        public Part With(string name, double value) => With(name, (object)value);

        public Part With(string name, object value)
        {
            values[name] = value;
            return this;
        }

        public double Exact(string name) => Get<double>(name, "a number");

        public float Number(string name) => (float)Exact(name);

        public int Integer(string name) => (int)Exact(name);

        public bool Flag(string name) => Get<bool>(name, "true or false");

        /// <summary>The constant that a file spells as square-root for SquareRoot.</summary>
        public T Choice<T>(string name) where T : struct
        {
            string given = Get<string>(name, "the name of a choice");
            if (Enum.TryParse(given.Replace("-", ""), true, out T choice) && Enum.IsDefined(typeof(T), choice))
                return choice;
            throw new ArgumentException($"{Type}.{name} is '{given}'; give a choice from params.schema.json");
        }

        private T Get<T>(string name, string kind)
        {
            if (values.TryGetValue(name, out object value) && value is T)
                return (T)value;
            throw new ArgumentException($"{Type}.{name} is missing or not {kind}; see params.schema.json");
        }
    }
}
