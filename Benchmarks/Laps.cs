namespace CastAcceptance.Benchmarks;

/// <summary>The times of one run's phases.</summary>
internal sealed class Laps
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly List<(string Phase, double Milliseconds)> laps = [];

    public double Total => laps.Sum(lap => lap.Milliseconds);

    public static async Task<Laps> OfAsync(Func<Laps, Task> work)
    {
        var laps = new Laps();
        await work(laps);
        return laps;
    }

    /// <summary>Each phase's median.</summary>
    public static string Describe(IEnumerable<Laps> runs) =>
        string.Join(
            ", ",
            runs.SelectMany(run => run.laps)
                .GroupBy(lap => lap.Phase, lap => lap.Milliseconds)
                .Select(phase => $"{phase.Key} {Figures.Median(phase):0} ms")
        );

    public void End(string phase)
    {
        laps.Add((phase, clock.Elapsed.TotalMilliseconds));
        clock.Restart();
    }
}
