namespace CastAcceptance.Benchmarks;

/// <summary>Reads /proc, so it needs Linux.</summary>
internal static class ProcessMemory
{
    public static double OfFamily(int parent)
    {
        var children = Process
            .GetProcesses()
            .Select(process => process.Id)
            .ToLookup(id => Field(id, "status", "PPid:"));
        double Sum(int id) => Megabytes(id) + children[id].Sum(Sum);
        return Sum(parent);
    }

    // The proportional set size, which counts memory that processes share only once.
    public static double Megabytes(int id) => Field(id, "smaps_rollup", "Pss:") / 1024.0;

    private static int Field(int id, string file, string name)
    {
        try
        {
            var line = File.ReadLines($"/proc/{id}/{file}")
                .FirstOrDefault(each => each.StartsWith(name, StringComparison.Ordinal));
            return line is null
                ? 0
                : int.Parse(
                    line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)[1],
                    CultureInfo.InvariantCulture
                );
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
