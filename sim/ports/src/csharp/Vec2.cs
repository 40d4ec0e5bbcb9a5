namespace Steertune
{
    using Steertune.Internal;

    /// <summary>A vector in the plane, named so as not to clash with a game engine's own.</summary>
    /// <remarks>A cast to float rounds even on a runtime that works out floats as doubles.</remarks>
    public struct Vec2
    {
        public float X;
        public float Y;

        public Vec2(float x, float y)
        {
            X = x;
            Y = y;
        }

        internal static Vec2 Zero => default(Vec2);

        public float Length => Geometry.Sqrt(Dot(this));

        internal bool IsZero => X == 0 && Y == 0;

        public static Vec2 operator +(Vec2 a, Vec2 b) => new Vec2(a.X + b.X, a.Y + b.Y);

        public static Vec2 operator -(Vec2 a, Vec2 b) => new Vec2(a.X - b.X, a.Y - b.Y);

        public static Vec2 operator -(Vec2 a) => new Vec2(-a.X, -a.Y);

        public static Vec2 operator *(Vec2 a, float factor) => new Vec2(a.X * factor, a.Y * factor);

        public static Vec2 operator /(Vec2 a, float divisor) => new Vec2(a.X / divisor, a.Y / divisor);

        /// <summary>Shortened, if it is longer than the limit.</summary>
        public Vec2 Limited(float limit) => Dot(this) > (float)(limit * limit) ? this * (float)(limit / Length) : this;

        public override string ToString() => $"({X}, {Y})";

        internal float Dot(Vec2 other) => (float)((float)(X * other.X) + (float)(Y * other.Y));

        /// <summary>Above zero if the other points to the left of this.</summary>
        internal float Cross(Vec2 other) => (float)((float)(X * other.Y) - (float)(Y * other.X));

        /// <summary>A zero vector stays zero.</summary>
        internal Vec2 WithLength(float length)
        {
            float current = Length;
            return current > 0 ? this / current * length : Zero;
        }

        /// <summary>Turned anticlockwise by the angle of a unit vector.</summary>
        internal Vec2 Rotated(Vec2 by) => by * X + new Vec2(-by.Y, by.X) * Y;
    }
}
