namespace Steertune.Internal
{
    using System;

    internal static class Geometry
    {
        public static float Sqrt(float value) => (float)Math.Sqrt(value);

        public static float Clamp(float value, float low, float high) =>
            value < low ? low : value > high ? high : value;

        /// <summary>Where on a segment, from 0 at its start to 1 at its end, it comes nearest to the origin.</summary>
        public static float NearestShare(Vec2 from, Vec2 along)
        {
            float squared = along.Dot(along);
            return squared > 0 ? Clamp(-from.Dot(along) / squared, 0, 1) : 0;
        }
    }

    /// <summary>Trigonometry in degrees from plain float arithmetic, which gives the simulator's bits.</summary>
    internal static class Degrees
    {
        /// <summary>Keeps a divisor above zero without changing any that a game could produce.</summary>
        public const float Tiny = 1e-30f;

        private const float PerRadian = (float)(180 / Math.PI);

        // The polynomial of atan on [0, 1] (Hastings, Approximations for Digital Computers).
        private const float A1 = 0.99997723f * PerRadian;
        private const float A3 = -0.33262348f * PerRadian;
        private const float A5 = 0.19354346f * PerRadian;
        private const float A7 = -0.11643287f * PerRadian;
        private const float A9 = 0.05265332f * PerRadian;
        private const float A11 = -0.0117212f * PerRadian;

        /// <summary>A vector's direction, from -180 to 180; 0 for a zero vector.</summary>
        public static float Of(Vec2 vector)
        {
            float across = Math.Abs(vector.X);
            float up = Math.Abs(vector.Y);
            bool steep = up > across;
            float t = (steep ? across : up) / ((steep ? up : across) + Tiny);
            float tt = t * t;
            float angle = (((((tt * A11 + A9) * tt + A7) * tt + A5) * tt + A3) * tt + A1) * t;
            angle = steep ? 90 - angle : angle;
            angle = vector.X < 0 ? 180 - angle : angle;
            return vector.Y < 0 ? -angle : angle;
        }

        /// <summary>The unit vector at an angle from -180 to 180.</summary>
        public static Vec2 Direction(float angle) => new Vec2(Sin(90 - Math.Abs(angle)), Sin(angle));

        /// <summary>For a sine from 0 to 1.</summary>
        public static float Asin(float sine) =>
            90 - Geometry.Sqrt(1 - sine) * (((sine * -1.239957f + 4.467998f) * sine - 12.221263f) * sine + 90);

        /// <summary>The same direction, from -180 to 180.</summary>
        public static float Wrap(float angle) =>
            Math.Abs(angle) <= 180 ? angle : angle - 360 * (float)Math.Round((float)(angle / 360));

        private static float Sin(float angle)
        {
            float folded = angle > 90 ? 180 - angle : angle < -90 ? -180 - angle : angle;
            float x = folded / PerRadian;
            float xx = x * x;
            return x * (1 - xx / 6 * (1 - xx / 20 * (1 - xx / 42 * (1 - xx / 72 * (1 - xx / 110)))));
        }
    }
}
