namespace Steertune
{
    using System;

    /// <summary>A vector in the plane, named so as not to clash with a game engine's own.</summary>
    public struct Vec2
    {
        public float X;
        public float Y;

        public Vec2(float x, float y)
        {
            X = x;
            Y = y;
        }

        public float Length => (float)Math.Sqrt(X * X + Y * Y);

        public static Vec2 operator +(Vec2 a, Vec2 b) => new Vec2(a.X + b.X, a.Y + b.Y);

        public static Vec2 operator -(Vec2 a, Vec2 b) => new Vec2(a.X - b.X, a.Y - b.Y);

        public static Vec2 operator -(Vec2 a) => new Vec2(-a.X, -a.Y);

        public static Vec2 operator *(Vec2 a, float factor) => new Vec2(a.X * factor, a.Y * factor);

        public static Vec2 operator /(Vec2 a, float divisor) => new Vec2(a.X / divisor, a.Y / divisor);

        /// <summary>Shortened, if it is longer than the limit.</summary>
        public Vec2 Limited(float limit) => X * X + Y * Y > limit * limit ? this * (limit / Length) : this;

        public override string ToString() => $"({X}, {Y})";
    }

    public sealed partial class Perception
    {
        /// <summary>The agent's own velocity.</summary>
        public Vec2 Velocity;

        /// <summary>The unit vector that it faces along: that of its velocity, and the last one at rest.</summary>
        public Vec2 Heading = new Vec2(1, 0);
    }

    public sealed partial class Controller
    {
        /// <summary>Decides once, and gives an acceleration within the body's limit.</summary>
        public Vec2 Steer(Perception seen)
        {
            seen.velocity.Set(seen.Velocity.X, seen.Velocity.Y);
            seen.heading.Set(seen.Heading.X, seen.Heading.Y);
            Steer(seen, output);
            return new Vec2(output.x, output.y);
        }
    }
}
