// Plays a recording of perceptions (see PerceptionRecording.java) to an export's controllers, and writes what they answer. Then prints the
// bytes that a pass over it allocates, and with PASSES set, the mean microseconds of CPU time that a pass takes.
// Usage: Replay RECORDING ANSWERS [FOLDER_OF_PARAMETER_FILES]
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.IO;
using System.Linq;
using Steertune;

public sealed class Replay : Watcher
{
    private readonly Perception seen = new Perception();
    private readonly List<Controller> controllers = new List<Controller>();
    private double[] recording;
    private int at;
    private double watched;

    public static void Main(string[] args)
    {
        byte[] bytes = File.ReadAllBytes(args[0]);
        var replay = new Replay { recording = new double[bytes.Length / 8] };
        Buffer.BlockCopy(bytes, 0, replay.recording, 0, bytes.Length);
        Tuning[] tunings = typeof(TunedSteering).GetFields()
            .Select(field => field.GetValue(null)).OfType<Tuning>().ToArray();
        if (args.Length > 2)
            tunings = tunings.Select((tuning, i) => Tuning.Load(File.ReadAllText($"{args[2]}/{i}.json"), tuning.Group))
                .ToArray();
        using (var answers = new BinaryWriter(File.Create(args[1])))
            replay.Answer(tunings, answers);

        replay.Pass();
        long before = GC.GetAllocatedBytesForCurrentThread();
        replay.Pass();
        Console.WriteLine(GC.GetAllocatedBytesForCurrentThread() - before);

        int passes = int.Parse(Environment.GetEnvironmentVariable("PASSES") ?? "0");
        TimeSpan start = Process.GetCurrentProcess().TotalProcessorTime;
        for (int i = 0; i < passes; i++)
            replay.Pass();
        if (passes > 0)
            Console.WriteLine((Process.GetCurrentProcess().TotalProcessorTime - start).Ticks / 10 / passes);
    }

    public override void Force(string behaviour, float x, float y) => watched += behaviour.Length * (double)x + y;

    public override void Maps(float[] danger, float[] interest, int receptors)
    {
        for (int i = 0; i < receptors; i++)
            watched += (i + 1) * (danger[i] + 2.0 * interest[i]);
    }

    public override void Chosen(int index, string combiner) => watched += 100 * index + combiner.Length;

    private void Answer(Tuning[] tunings, BinaryWriter answers)
    {
        while (at < recording.Length)
        {
            Controller controller = tunings[(int)recording[at++]].Create((int)recording[at++], recording[at++]);
            controllers.Add(controller);
            controller.Watch(this);
            foreach (Sense sense in Enum.GetValues(typeof(Sense)))
                answers.Write((double)controller.Range(sense));
            for (int step = 0, length = (int)recording[at++]; step < length; step++)
            {
                watched = 0;
                Vec2 acceleration = Step(controller, step);
                watched += controller.NextRange(Sense.Movers);
                answers.Write((double)acceleration.X);
                answers.Write((double)acceleration.Y);
                answers.Write(watched);
            }
        }
    }

    private void Pass()
    {
        at = 0;
        foreach (Controller controller in controllers)
        {
            at += 3;
            controller.Range(Sense.Movers);
            for (int step = 0, length = (int)recording[at++]; step < length; step++)
                Step(controller, step);
        }
    }

    private Vec2 Step(Controller controller, int step)
    {
        if (step == 50)
            controller.Reset();
        if (step == 70)
            controller.SetWeight("seek", 0.75f);
        if (step == 90)
            controller.SetPriority("seek", 0);
        seen.Clear();
        seen.Velocity = new Vec2(Next(), Next());
        seen.Heading = new Vec2(Next(), Next());
        Read(seen.Target);
        Read(seen.Threat);
        Read(seen.Leader);
        for (float count = Next(); count > 0; count--)
            seen.Path.Add(Next(), Next());
        for (float count = Next(); count > 0; count--)
            seen.Walls.Add(Next(), Next(), Next(), Next());
        Read(seen.Obstacles);
        Read(seen.Neighbours);
        Read(seen.Strangers);
        Read(seen.Pickups);
        return controller.Steer(seen);
    }

    private void Read(Subject subject)
    {
        if (Next() != 0)
            subject.Set(Next(), Next(), Next(), Next()).Facing(Next(), Next());
    }

    private void Read(Discs discs)
    {
        for (float count = Next(); count > 0; count--)
            discs.Add(Next(), Next(), Next(), Next(), Next());
    }

    private float Next() => (float)recording[at++];
}
