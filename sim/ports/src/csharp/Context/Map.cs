namespace Steertune.Internal
{
    using System;

    /// <summary>How a share of the angle threshold or of the range, from 0 to 1, becomes a value.</summary>
    internal enum Mapping { InverseLinear, InverseSquared, InverseSquareRoot, Linear, Squared, SquareRoot }

    /// <summary>The receptors: directions spaced evenly from +x.</summary>
    internal sealed class Ring
    {
        public readonly int Size;
        public readonly float Spacing;
        public readonly float[] Angles;
        public readonly Vec2[] Directions;

        public Ring(int size)
        {
            if (size < 4)
                throw new ArgumentException($"context.receptors is {size}; give 4 or more");
            Size = size;
            Spacing = 360f / size;
            Angles = new float[size];
            for (int i = 0; i < size; i++)
                Angles[i] = (float)(360.0 * (2 * i <= size ? i : i - size) / size);
            Directions = Array.ConvertAll(Angles, Degrees.Direction);
        }

        /// <summary>The receptor at an index that may be up to one turn out of range.</summary>
        public int Wrap(int index) => index < 0 ? index + Size : index >= Size ? index - Size : index;
    }

    /// <summary>A value for each receptor: the strongest of the arcs that were painted there.</summary>
    internal sealed class Map
    {
        public readonly float[] Values;

        private readonly Ring ring;
        private readonly Mapping mapping;
        private readonly float threshold, side, history;
        private readonly float[] past;
        private bool hasPast;

        public Map(Part part, Ring ring, float threshold)
        {
            this.ring = ring;
            this.threshold = threshold;
            mapping = part.Choice<Mapping>("angleMapping");
            side = SideWeight(part.Number("blur"));
            history = part.Number("history");
            Values = new float[ring.Size];
            past = new float[ring.Size];
        }

        public static float Apply(Mapping mapping, float share)
        {
            switch (mapping)
            {
                case Mapping.InverseLinear: return 1 - share;
                case Mapping.InverseSquared: return 1 - share * share;
                case Mapping.InverseSquareRoot: return 1 - Geometry.Sqrt(share);
                case Mapping.Linear: return share;
                case Mapping.Squared: return share * share;
                default: return Geometry.Sqrt(share);
            }
        }

        public void Clear() => Array.Clear(Values, 0, Values.Length);

        public void Forget() => hasPast = false;

        /// <summary>
        /// An arc has its full strength across its width, and falls off up to the threshold beyond that.
        /// </summary>
        public void Paint(float centre, float half, float strength)
        {
            if (!(strength > 0))
                return;
            float perDegree = 1 / threshold;
            float perSpacing = 1 / ring.Spacing;
            float edge = 180 - half;
            // Shifted by two turns so that truncation rounds down; a hair wider, so that rounding loses no receptor.
            float reach = half + threshold + 0.01f;
            int first = (int)((centre - reach + 720) * perSpacing) + 1;
            int count = Math.Min(ring.Size, (int)((centre + reach + 720) * perSpacing) + 1 - first);
            for (int k = first % ring.Size; count-- > 0; k = k + 1 == ring.Size ? 0 : k + 1)
            {
                float outside = edge - Math.Abs((float)(Math.Abs((float)(ring.Angles[k] - centre)) - 180));
                float share = outside > 0 ? (float)(outside * perDegree) : 0;
                if (share <= 1)
                    Values[k] = Math.Max(Values[k], Apply(mapping, share) * strength);
            }
        }

        /// <summary>A blur across neighbouring receptors, then a blend with the map of the last decision.</summary>
        public void Smooth()
        {
            if (side > 0)
                Blur();
            if (history > 0)
            {
                float kept = hasPast ? history : 0;
                for (int i = 0; i < Values.Length; i++)
                    past[i] = Values[i] = kept * past[i] + (1 - kept) * Values[i];
                hasPast = true;
            }
        }

        /// <summary>The value in a direction between receptors.</summary>
        public float Sample(float direction)
        {
            float steps = Math.Abs(direction) / ring.Spacing;
            int whole = steps > 0 ? (int)steps : 0;
            int sign = direction < 0 ? -1 : 1;
            float before = Values[ring.Wrap(sign * whole)];
            return before + (steps - whole) * (Values[ring.Wrap(sign * (whole + 1))] - before);
        }

        /// <summary>The outer weight of a three-cell filter, with a Gaussian integrated over each cell.</summary>
        private static float SideWeight(float sigma)
        {
            double scale = 1 / (sigma * Math.Sqrt(2));
            return sigma == 0 ? 0 : (float)((1 - Erf(0.5 * scale) / Erf(1.5 * scale)) / 2);
        }

        private static double Erf(double x)
        {
            if (x >= 4)
                return 1;
            double term = x, sum = x;
            for (int n = 1; Math.Abs(term) > 1e-10 * Math.Abs(x); n++)
            {
                term *= -x * x / n;
                sum += term / (2 * n + 1);
            }
            return sum * 2 / Math.Sqrt(Math.PI);
        }

        private void Blur()
        {
            float middle = 1 - 2 * side;
            float first = Values[0];
            float before = Values[Values.Length - 1];
            for (int i = 0; i < Values.Length; i++)
            {
                float here = Values[i];
                Values[i] = middle * here + side * (before + (i + 1 < Values.Length ? Values[i + 1] : first));
                before = here;
            }
        }
    }
}
