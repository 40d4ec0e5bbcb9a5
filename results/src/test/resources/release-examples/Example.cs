// A game loop in which one agent goes past a rock to its target. In this folder:
//   mcs Example.cs Steertune.cs && mono Example.exe
// A game needs Steertune.cs alone.
namespace Steertune
{
    using System;

    public static class Example
    {
        public static int Main()
        {
            Tuning tuning = TunedSteering.Default;
            Controller controller = tuning.Create(1); // One for each agent, each with its own seed.
            var seen = new Perception(); // This can serve all agents.
            var acceleration = new Vec2(0, 0);

            Body body = tuning.Body;
            double dt = tuning.TimeStep;
            int stepsPerDecision = (int)Math.Round(tuning.DecisionInterval / dt);
            double maxTurn = tuning.MaxTurnRate * Math.PI / 180 * dt;
            double reach = body.Reach;
            double targetX = 30 * reach, targetY = 0;
            double rockX = 12 * reach, rockY = reach + body.Radius / 2, rockRadius = reach;
            double x = 0, y = 0, vx = 0, vy = 0, heading = 0;

            for (int step = 0; step * dt < 600 * reach / body.MaxSpeed; step++)
            {
                if (step % stepsPerDecision == 0)
                {
                    // Tell it what is within controller.Range(...), with places relative to the agent.
                    seen.Clear();
                    seen.Velocity = new Vec2((float)vx, (float)vy);
                    seen.Heading = new Vec2((float)Math.Cos(heading), (float)Math.Sin(heading));
                    seen.Target.Set((float)(targetX - x), (float)(targetY - y));
                    seen.Obstacles.Add((float)(rockX - x), (float)(rockY - y), (float)rockRadius);
                    acceleration = controller.Steer(seen);
                }

                // Move as the simulator does: accelerate, turn as far as the body can, and go forward.
                vx += acceleration.X * dt;
                vy += acceleration.Y * dt;
                double speed = Math.Min(Length(vx, vy), body.MaxSpeed);
                double wanted = speed > 0 ? Math.IEEERemainder(Math.Atan2(vy, vx) - heading, 2 * Math.PI) : 0;
                double turn = Math.Max(-maxTurn, Math.Min(maxTurn, wanted));
                heading += turn;
                speed *= Math.Max(0, Math.Cos(wanted - turn));
                vx = speed * Math.Cos(heading);
                vy = speed * Math.Sin(heading);
                x += vx * dt;
                y += vy * dt;

                if (Length(targetX - x, targetY - y) < 2 * reach)
                {
                    Console.WriteLine(FormattableString.Invariant(
                        $"Reached the goal after {step + 1} steps, at ({x:F3}, {y:F3})."));
                    return 0;
                }
            }
            Console.WriteLine("Did not reach the goal in time.");
            return 1;
        }

        private static double Length(double x, double y) => Math.Sqrt(x * x + y * y);
    }
}
