namespace Steertune.Internal
{
    using System;

    /// <summary>What all of an agent's behaviours share: its body, how quickly it responds, and its dice.</summary>
    internal sealed class Agent
    {
        public readonly float Radius;
        public readonly float MaxSpeed;
        public readonly float MaxAcceleration;
        public readonly float Interval;

        /// <summary>The turn that it makes when both sides are as good: +1 for anticlockwise.</summary>
        public readonly float Hand;

        public readonly Dice Dice;
        private readonly float responseRate;

        public Agent(Body body, double interval, Part combiner, int seed)
        {
            Radius = (float)body.Radius;
            MaxSpeed = (float)body.MaxSpeed;
            MaxAcceleration = (float)body.MaxAcceleration;
            Interval = (float)interval;
            Hand = combiner.Choice<Handedness>("handedness") == Handedness.Left ? 1 : -1;
            Dice = new Dice(seed);
            responseRate = (float)(1 / Math.Max(combiner.Exact("responseTime"), interval));
        }

        private enum Handedness { Right, Left }

        /// <summary>
        /// At a steady speed a behaviour gives zero or a speck of rounding, which must not decide who steers.
        /// </summary>
        public bool IsNegligible(Vec2 force) => force.Length <= (float)(1e-3f * MaxAcceleration);

        public Vec2 AccelerationTo(Vec2 desired, Perception seen) =>
            ((desired - seen.Velocity) * responseRate).Limited(MaxAcceleration);

        /// <summary>The speed at which to approach a place from this far away.</summary>
        public float ApproachSpeed(float distance, float slowingRadius) =>
            distance < slowingRadius ? MaxSpeed * distance / slowingRadius : MaxSpeed;
    }

    /// <summary>xoshiro128**.</summary>
    internal sealed class Dice
    {
        private uint s0, s1, s2, s3;

        public Dice(int seed)
        {
            s0 = Mix(unchecked((uint)seed));
            s1 = Mix(s0);
            s2 = Mix(s1);
            s3 = Mix(s2);
        }

        /// <summary>Uniform from 0 up to, but not including, 1.</summary>
        public float Next()
        {
            uint result = unchecked(RotateLeft(s1 * 5, 7) * 9);
            uint shifted = s1 << 9;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = RotateLeft(s3, 11);
            return (int)(result >> 8) * (1f / (1 << 24));
        }

        private static uint RotateLeft(uint value, int by) => (value << by) | (value >> (32 - by));

        private static uint Mix(uint value)
        {
            unchecked
            {
                uint z = value + 0x9E3779B9;
                z = (z ^ (z >> 16)) * 0x85EBCA6B;
                z = (z ^ (z >> 13)) * 0xC2B2AE35;
                return z ^ (z >> 16);
            }
        }
    }
}
