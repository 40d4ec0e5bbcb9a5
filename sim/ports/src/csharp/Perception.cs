namespace Steertune
{
    using Steertune.Internal;

    /// <summary>
    /// What an agent knows when it decides. Places are relative to the agent, along the world's axes; velocities are
    /// the things' own. One instance can serve every agent on a thread in turn.
    /// </summary>
    public sealed class Perception
    {
        public Vec2 Velocity;

        /// <summary>
        /// The unit vector that the agent faces along: that of its velocity, and the last one at rest.
        /// </summary>
        public Vec2 Heading = new Vec2(1, 0);

        /// <summary>Where the agent is going: its waypoint, goal or prey.</summary>
        public readonly Subject Target = new Subject();

        /// <summary>What it flees, evades or hides from.</summary>
        public readonly Subject Threat = new Subject();

        /// <summary>Whom it follows or shields.</summary>
        public readonly Subject Leader = new Subject();

        public readonly Waypoints Path = new Waypoints();

        /// <summary>Round obstacles that stand still.</summary>
        public readonly Discs Obstacles = new Discs();

        public readonly Walls Walls = new Walls();

        /// <summary>The agents of its own group, with whom it flocks.</summary>
        public readonly Discs Neighbours = new Discs();

        /// <summary>Every other moving thing to keep clear of. Not its prey.</summary>
        public readonly Discs Strangers = new Discs();

        public readonly Discs Pickups = new Discs();

        /// <summary>Forgets everything but the agent's own velocity and heading.</summary>
        public void Clear()
        {
            Target.Clear();
            Threat.Clear();
            Leader.Clear();
            Path.Clear();
            Obstacles.Clear();
            Walls.Clear();
            Neighbours.Clear();
            Strangers.Clear();
            Pickups.Clear();
        }
    }

    /// <summary>One thing that an agent knows of at any distance.</summary>
    public sealed class Subject
    {
        internal bool IsPresent;
        internal Vec2 Place;
        internal Vec2 Velocity;
        internal Vec2 Heading = new Vec2(1, 0);

        internal Subject() { }

        public void Clear() => IsPresent = false;

        public Subject Set(float x, float y, float vx = 0, float vy = 0)
        {
            IsPresent = true;
            Place = new Vec2(x, y);
            Velocity = new Vec2(vx, vy);
            return this;
        }

        /// <summary>
        /// The unit vector that it faces along; +x until this is called. Only offset-pursuit reads it.
        /// </summary>
        public Subject Facing(float x, float y)
        {
            Heading = new Vec2(x, y);
            return this;
        }
    }

    /// <summary>Round things. Adding allocates only to pass the largest count yet.</summary>
    public sealed class Discs
    {
        internal readonly Row<Disc> All = new Row<Disc>();

        internal Discs() { }

        public int Count => All.Count;

        public void Clear() => All.Count = 0;

        public void Add(float x, float y, float radius, float vx = 0, float vy = 0) =>
            All.Add(new Disc { Place = new Vec2(x, y), Radius = radius, Velocity = new Vec2(vx, vy) });
    }

    /// <summary>Walls and polygons' edges. Both sides of a wall are alike.</summary>
    public sealed class Walls
    {
        internal readonly Row<Wall> All = new Row<Wall>();

        internal Walls() { }

        public int Count => All.Count;

        public void Clear() => All.Count = 0;

        public void Add(float fromX, float fromY, float toX, float toY) =>
            All.Add(new Wall { From = new Vec2(fromX, fromY), To = new Vec2(toX, toY) });
    }

    /// <summary>
    /// The path that an agent is on: where the current leg began, the target, and then any further waypoints that it
    /// may cut towards.
    /// </summary>
    public sealed class Waypoints
    {
        internal const int Target = 1;

        private readonly Row<Vec2> points = new Row<Vec2>();

        internal Waypoints() { }

        public int Count => points.Count;

        internal Vec2 this[int i] => points.Items[i];

        public void Clear() => points.Count = 0;

        public void Add(float x, float y) => points.Add(new Vec2(x, y));

        internal Vec2 Leg(int i) => this[i + 1] - this[i];
    }
}
