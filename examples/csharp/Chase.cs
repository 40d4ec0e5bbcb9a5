// Three monsters chase a player whom the game moves, in the level that came with the export. The crowd moves the
// monsters itself. It fails if one of them enters a wall or is late. Usage: Chase.exe LEVEL
using System;
using System.IO;
using System.Linq;
using Steertune;

public static class Chase
{
    private const double Frame = 1.0 / 60;
    private const double TimeLimit = 40;

    public static int Main(string[] arguments)
    {
        Level level = Level.Load(File.ReadAllText(arguments[0]));
        var crowd = new Crowd(level);
        Mover player = crowd.AddMover(680, 80, 10);
        CrowdAgent[] monsters =
        {
            crowd.Add(TunedSteering.Default, 80, 80),
            crowd.Add(TunedSteering.Default, 48, 304),
            crowd.Add(TunedSteering.Default, 784, 464),
        };
        foreach (CrowdAgent monster in monsters)
        {
            monster.Swarm(player);
        }

        for (double time = 0; time < TimeLimit; time += Frame)
        {
            // The player walks to the right for a second, and then stands.
            player.Sync(680 + 60 * Math.Min(time, 1), 80, time < 1 ? 60 : 0, 0);
            crowd.Update(Frame);

            if (monsters.Any(monster => !level.IsFree(monster.X, monster.Y, 0.99 * monster.Radius)))
            {
                Console.WriteLine("A monster is in a wall.");
                return 1;
            }
            if (monsters.All(monster => monster.Arrived))
            {
                Console.WriteLine(FormattableString.Invariant($"All monsters are at the player after {time:F1} s."));
                return 0;
            }
        }
        Console.WriteLine("A monster did not reach the player in time.");
        return 1;
    }
}
