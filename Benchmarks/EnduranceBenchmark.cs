namespace CastAcceptance.Benchmarks;

/// <summary>Whether the thousandth scenario costs what the hundredth did. It reads /proc, so it needs Linux.</summary>
internal static class EnduranceBenchmark
{
    private const int Workers = 2;
    private const int Batch = 10;

    public static async Task<bool> RunAsync()
    {
        await using var rig = await Rig.StartAsync(Workers);

        // A cold start would flatter the later hundreds.
        await RunBatchAsync(rig);
        var hundreds = new List<Cost>();
        while (hundreds.Count < 10)
        {
            var batches = new List<Cost>();
            while (batches.Count < 100 / Batch)
                batches.Add(await RunBatchAsync(rig));

            // Memory rises and falls as browsers are replaced, so the peak is what counts.
            var cost = new Cost(
                Figures.Median(batches.Select(batch => batch.Milliseconds)),
                batches.Max(batch => batch.OurMegabytes),
                batches.Max(batch => batch.AllMegabytes)
            );
            hundreds.Add(cost);
            Console.WriteLine(
                $"Up to {hundreds.Count * 100}: {cost.Milliseconds:0} ms, {cost.OurMegabytes:0} MB in this process, "
                    + $"{cost.AllMegabytes:0} MB in all"
            );
        }

        var (early, late) = (hundreds[0], hundreds[^1]);
        return Figures.Ratio(
                "Time for a scenario, at 1,000 against 100",
                late.Milliseconds,
                early.Milliseconds,
                "ms",
                atMost: 1.1
            )
            & Figures.Ratio("Memory of this process", late.OurMegabytes, early.OurMegabytes, "MB", atMost: 1.1)
            & Figures.Ratio(
                "Memory with browsers and drivers",
                late.AllMegabytes,
                early.AllMegabytes,
                "MB",
                atMost: 1.1
            );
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
            ProcessMemory.OfFamily(Environment.ProcessId)
        );
    }

    private sealed record Cost(double Milliseconds, double OurMegabytes, double AllMegabytes);
}
