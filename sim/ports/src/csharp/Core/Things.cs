namespace Steertune.Internal
{
    using System;

    /// <summary>A list whose items can be read in place.</summary>
    internal sealed class Row<T>
    {
        public T[] Items = new T[32];
        public int Count;

        public void Add(T item)
        {
            if (Count == Items.Length)
                Array.Resize(ref Items, 4 * Count);
            Items[Count++] = item;
        }

        public Enumerator GetEnumerator() => new Enumerator { Row = this, Index = -1 };

        /// <summary>A struct, so that foreach allocates nothing.</summary>
        public struct Enumerator
        {
            public Row<T> Row;
            public int Index;

            public T Current => Row.Items[Index];

            public bool MoveNext() => ++Index < Row.Count;
        }
    }

    internal struct Disc
    {
        public Vec2 Place;
        public Vec2 Velocity;
        public float Radius;
    }

    internal struct Wall
    {
        public Vec2 From;
        public Vec2 To;

        /// <summary>The point that is nearest to the agent.</summary>
        public Vec2 Nearest => From + (To - From) * Geometry.NearestShare(From, To - From);
    }
}
