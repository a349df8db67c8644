using System.Diagnostics;
using System.Globalization;

namespace CastAcceptance.Benchmarks;

/// <summary>Whether the thousandth scenario costs what the hundredth did. It reads /proc, so it needs Linux.</summary>
internal static class EnduranceBenchmark
{
    private const int Workers = 2;
    private const int Window = 50;

    public static async Task<bool> RunAsync()
    {
        await using var rig = await Rig.StartAsync(Workers);
        var hundreds = new List<(double Median, double Ours, double All)>();
        while (hundreds.Count < 10)
        {
            hundreds.Add(await RunAsync(rig, 100));
            Console.WriteLine($"At {hundreds.Count * 100}: {hundreds[^1].Median:0} ms, {hundreds[^1].Ours:0} MB in this process, {hundreds[^1].All:0} MB in all");
        }

        var (early, late) = (hundreds[0], hundreds[^1]);
        return Figures.Ratio("Time for a scenario, at 1,000 against 100", late.Median, early.Median, "ms", atMost: 1.1)
            & Figures.Ratio("Memory of this process", late.Ours, early.Ours, "MB", atMost: 1.1)
            & Figures.Ratio("Memory with browsers and drivers", late.All, early.All, "MB", atMost: 1.1);
    }

    private static async Task<(double Median, double Ours, double All)> RunAsync(Rig rig, int count)
    {
        var times = new double[count];
        await Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = Workers }, async (index, _) =>
            times[index] = await Figures.MillisecondsOf(() => rig.PauseScenarioAsync()));

        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        return (Figures.Median(times[^Window..]), Megabytes(Environment.ProcessId), FamilyOf(Environment.ProcessId).Sum(Megabytes));
    }

    private static IEnumerable<int> FamilyOf(int parent) =>
        Process.GetProcesses().Select(process => process.Id).Where(id => Field(id, "status", "PPid:") == parent).SelectMany(FamilyOf).Prepend(parent);

    // The proportional set size, which counts memory that processes share only once.
    private static double Megabytes(int id) => Field(id, "smaps_rollup", "Pss:") / 1024.0;

    private static int Field(int id, string file, string name)
    {
        try
        {
            var line = File.ReadLines($"/proc/{id}/{file}").FirstOrDefault(each => each.StartsWith(name, StringComparison.Ordinal));
            return line is null ? 0 : int.Parse(line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)[1], CultureInfo.InvariantCulture);
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
