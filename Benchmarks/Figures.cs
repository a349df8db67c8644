namespace CastAcceptance.Benchmarks;

internal static class Figures
{
    public static async Task<double> MillisecondsOf(Func<Task> work)
    {
        var started = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }

    public static double Median(IEnumerable<double> samples) =>
        samples.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    /// <summary>Prints a ratio beside its target, and returns whether it met it.</summary>
    public static bool Ratio(
        string what,
        double figure,
        double against,
        string unit,
        double atMost = double.MaxValue,
        double atLeast = 0
    )
    {
        var ratio = figure / against;
        var met = ratio <= atMost && ratio >= atLeast;
        var target = atLeast > 0 ? $"at least {atLeast}" : $"at most {atMost}";
        Console.WriteLine(
            $"{what}: {figure:0.##} {unit} against {against:0.##} {unit} = {ratio:0.00} ({target}: "
                + $"{(met ? "met" : "MISSED")})"
        );
        return met;
    }
}
