namespace Steertune.Internal
{
    using System;
    using System.Collections.Generic;

    /// <summary>Reads a params.json.</summary>
    internal static class ParameterFile
    {
        private const int Format = 1;

        public static Tuning Read(string json, string group)
        {
            object file = JsonText.Parse(json);
            RequireFormat(file, Format, "the file");
            if (Get<string>(file, "engine") != "builtin")
                throw new ArgumentException("these values were tuned on another engine than the built-in one");
            var controllers = Entries(file, "controllers");
            string key = controllers.ContainsKey(group) ? group : "default";
            if (!controllers.ContainsKey(key))
            {
                string known = string.Join(", ", controllers.Keys);
                throw new ArgumentException($"there is no group '{group}'; use one of: {known}");
            }
            var tunedFor = Entries(file, "tunedFor");
            var body = tunedFor.ContainsKey("bodies") && Entries(tunedFor, "bodies").ContainsKey(key)
                ? Entries(tunedFor["bodies"], key)
                : Entries(tunedFor, "body");
            return new Tuning(
                group,
                new Body(Number(body, "radius"), Number(body, "maxSpeed"), Number(body, "maxAcceleration")),
                body.ContainsKey("maxTurnRate") ? Number(body, "maxTurnRate") : double.PositiveInfinity,
                Number(tunedFor, "timeStep"),
                Number(tunedFor, tunedFor.ContainsKey("decisionInterval") ? "decisionInterval" : "timeStep"),
                ReadController(controllers[key]));
        }

        private static ControllerSpec ReadController(object controller)
        {
            var combiner = Entries(controller, "combiner");
            return combiner.ContainsKey("network")
                ? ControllerSpec.Policy(
                    ReadPart(combiner), Each(combiner, "controllers", ReadController), ReadNetwork(combiner["network"]))
                : ControllerSpec.Of(ReadPart(combiner), Each(controller, "behaviours", ReadPart));
        }

        private static Part ReadPart(object json)
        {
            Part part = Part.Of(Get<string>(json, "type"));
            foreach (var entry in (Dictionary<string, object>)json)
                part.With(entry.Key, entry.Value);
            return part;
        }

        private static Network ReadNetwork(object json)
        {
            RequireFormat(json, Features.Format, "the network");
            Network network = null;
            foreach (object layer in Get<object[]>(json, "layers"))
            {
                float[][] weights = Each(layer, "weights", Floats);
                float[] biases = Floats(Get<object[]>(layer, "biases"));
                network = network?.Then(weights, biases) ?? Network.Of(weights, biases);
            }
            return As<Network>(network, "the network's first layer");
        }

        private static float[] Floats(object row) =>
            Array.ConvertAll(As<object[]>(row, "a row of weights"), weight => (float)As<double>(weight, "a weight"));

        private static void RequireFormat(object json, int format, string what)
        {
            if (Number(json, "format") != format)
                throw new ArgumentException($"{what} has another format than this runtime; export both again");
        }

        private static T[] Each<T>(object json, string key, Converter<object, T> read) =>
            Array.ConvertAll(Get<object[]>(json, key), read);

        private static Dictionary<string, object> Entries(object json, string key) =>
            Get<Dictionary<string, object>>(json, key);

        private static double Number(object json, string key) => Get<double>(json, key);

        private static T Get<T>(object json, string key) =>
            As<T>(json is Dictionary<string, object> entries && entries.ContainsKey(key) ? entries[key] : null, key);

        private static T As<T>(object value, string what)
        {
            if (!(value is T))
                throw new ArgumentException($"{what} is missing or of the wrong kind; see params.schema.json");
            return (T)value;
        }
    }
}
