using System.Runtime;

namespace CastAcceptance.Benchmarks;

/// <summary>Whether the tenth hundred of scenarios costs what the first did. It reads /proc, so it needs Linux.</summary>
internal static class EnduranceBenchmark
{
    public const string ChildArgument = "--batches";

    private const int Workers = 2;
    private const int Batch = 10;
    private const int BatchesInAHundred = 100 / Batch;

    public static async Task<bool> RunAsync()
    {
        using var old = StartChild();
        for (var hundred = 1; hundred < 10; hundred++)
        {
            var batches = new List<Cost>();
            while (batches.Count < BatchesInAHundred)
                batches.Add(await QueryAsync(old));
            Console.WriteLine($"Up to {hundred * 100}: {Cost.Of(batches)}");
        }

        // The machine's speed drifts by more than the target allows. So a new process runs its first hundred in turn with
        // the old one's tenth, after one batch to warm it.
        using var young = StartChild();
        await QueryAsync(young);
        var turns = new List<(Cost Early, Cost Late)>();
        while (turns.Count < BatchesInAHundred)
            turns.Add((await QueryAsync(young), await QueryAsync(old)));
        foreach (var child in new[] { old, young })
        {
            child.StandardInput.Close();
            await child.WaitForExitAsync();
        }

        var (early, late) = (
            Cost.Of([.. turns.Select(turn => turn.Early)]),
            Cost.Of([.. turns.Select(turn => turn.Late)])
        );
        Console.WriteLine($"Up to 1000: {late}\nA new process: {early}");
        return Figures.Ratio(
                "Time for a scenario, at 1,000 against 100",
                late.Milliseconds,
                early.Milliseconds,
                "ms",
                atMost: 1.1
            )
            & Figures.Ratio("Memory of the test process", late.OurMegabytes, early.OurMegabytes, "MB", atMost: 1.1)
            & Figures.Ratio(
                "Memory with browsers and drivers",
                late.AllMegabytes,
                early.AllMegabytes,
                "MB",
                atMost: 1.1
            );
    }

    /// <summary>Runs a batch for each line of input, and prints its cost.</summary>
    public static async Task RunChildAsync()
    {
        await using var rig = await Rig.StartAsync(Workers);
        while (await Console.In.ReadLineAsync() is not null)
            Console.WriteLine(JsonSerializer.Serialize(await RunBatchAsync(rig)));
    }

    private static Process StartChild() =>
        Process.Start(
            new ProcessStartInfo("dotnet", [typeof(Rig).Assembly.Location, ChildArgument])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;

    private static async Task<Cost> QueryAsync(Process child)
    {
        await child.StandardInput.WriteLineAsync();
        return JsonSerializer.Deserialize<Cost>(
            await child.StandardOutput.ReadLineAsync() ?? throw new EndOfStreamException()
        )!;
    }

    private static async Task<Cost> RunBatchAsync(Rig rig)
    {
        var times = new double[Batch];
        await Parallel.ForAsync(0, Batch, new ParallelOptions { MaxDegreeOfParallelism = Workers }, async (index, _) =>
            times[index] = await Figures.MillisecondsOf(() => rig.PauseScenarioAsync())
        );

        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        return new(
            Figures.Median(times),
            ProcessMemory.Megabytes(Environment.ProcessId),
            ProcessMemory.OfFamily(Environment.ProcessId),
            GC.GetTotalMemory(forceFullCollection: false) / 1e6,
            JitInfo.GetCompiledMethodCount()
        );
    }

    private sealed record Cost(
        double Milliseconds,
        double OurMegabytes,
        double AllMegabytes,
        double HeapMegabytes,
        long Compiled
    )
    {
        // Memory rises and falls as browsers are replaced, so the peak is what counts.
        public static Cost Of(List<Cost> batches) =>
            new(
                Figures.Median(batches.Select(batch => batch.Milliseconds)),
                batches.Max(batch => batch.OurMegabytes),
                batches.Max(batch => batch.AllMegabytes),
                batches.Max(batch => batch.HeapMegabytes),
                batches[^1].Compiled
            );

        public override string ToString() =>
            $"{Milliseconds:0} ms, {OurMegabytes:0} MB in the test process, {HeapMegabytes:0.0} MB of objects, "
            + $"{Compiled} methods compiled, {AllMegabytes:0} MB in all";
    }
}
