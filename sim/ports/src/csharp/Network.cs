namespace Steertune
{
    using System;

    /// <summary>
    /// A policy's dense layers, with negative values cut to zero between them. Weights have a row an input.
    /// </summary>
    internal sealed class Network
    {
        private readonly Network before;
        private readonly float[][] weights;
        private readonly float[] biases;

        private Network(Network before, float[][] weights, float[] biases)
        {
            if ((before != null && before.Outputs != weights.Length)
                || Array.Exists(weights, row => row.Length != biases.Length))
                throw new ArgumentException("a layer of the network is uneven; export again");
            this.before = before;
            this.weights = weights;
            this.biases = biases;
        }

        public int Inputs => before?.Inputs ?? weights.Length;

        public int Outputs => biases.Length;

        private int Depth => before == null ? 0 : before.Depth + 1;

        public static Network Of(float[][] weights, float[] biases) => new Network(null, weights, biases);

        public Network Then(float[][] weights, float[] biases) => new Network(this, weights, biases);

        /// <summary>Room for each layer's values, so that Forward allocates nothing.</summary>
        public float[][] NewWorkspace()
        {
            var workspace = new float[Depth + 1][];
            for (Network layer = this; layer != null; layer = layer.before)
                workspace[layer.Depth] = new float[layer.Outputs];
            return workspace;
        }

        public float[] Forward(float[] inputs, float[][] workspace)
        {
            float[] values = before?.Forward(inputs, workspace) ?? inputs;
            float[] sums = workspace[Depth];
            Array.Copy(biases, sums, sums.Length);
            for (int i = 0; i < weights.Length; i++)
            {
                float value = values[i];
                float[] row = weights[i];
                if (before == null ? value != 0 : value > 0)
                {
                    for (int j = 0; j < sums.Length; j++)
                        sums[j] += (float)(value * row[j]);
                }
            }
            return sums;
        }
    }
}
