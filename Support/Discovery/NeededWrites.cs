namespace CastAcceptance.Support;

/// <summary>One visit with some writes let out, and how far it got.</summary>
/// <param name="StagesLeft">How many stages it fell short by. Only zero and the order matter.</param>
/// <param name="Writes">What it held back. Null if it held nothing.</param>
internal sealed record WriteTrial<T>(T Result, int StagesLeft, HeldWrites? Writes)
{
    /// <summary>Writes to try first, whatever they seem to be for.</summary>
    public IReadOnlyList<WriteRule> Suggested { get; init; } = [];

    /// <summary>Requests that are not to be tried, whatever they seem to be for, as method and address.</summary>
    public IReadOnlyCollection<string> Unwanted { get; init; } = [];
}

/// <summary>
/// Finds the writes that playing or casting needs. A visit is made with all held back. While it falls short, the likeliest
/// write is let out and the visit is made again. A write that got it no further is held back from then on.
/// </summary>
internal static class NeededWrites
{
    private const int MostTried = 6;

    /// <summary>Returns the visit that got furthest, and the profile's rules with those that it needed.</summary>
    public static async Task<(T Result, RunSetup Setup)> FindAsync<T>(
        RunSetup setup,
        RunLog log,
        Func<RunSetup, Task<WriteTrial<T>>> visit
    )
    {
        var (needed, onTrial, tried) = (new List<WriteRule>(), new List<WriteRule>(), new HashSet<WriteRule>());
        var given = setup.Profile;
        RunSetup Allowing(IEnumerable<WriteRule> more) =>
            setup with
            {
                Profile = given with { AllowedWrites = [.. given.AllowedWrites, .. needed, .. more] },
            };

        var best = await visit(setup);
        var last = best;
        while (
            last.StagesLeft > 0
            && tried.Count < MostTried
            && last.Suggested.Concat(Likeliest(last)).FirstOrDefault(tried.Add) is { } next
        )
        {
            // Those that did not help stay for now, since a page may need two answers at once.
            onTrial.Add(next);
            last = await visit(Allowing(onTrial));
            if (last.StagesLeft >= best.StagesLeft)
                continue;
            foreach (var doubtful in onTrial.SkipLast(1).ToList())
            {
                var without = await visit(Allowing(onTrial.Except([doubtful])));
                if (without.StagesLeft <= last.StagesLeft)
                {
                    onTrial.Remove(doubtful);
                    last = without;
                }
            }

            needed.AddRange(onTrial);
            onTrial.Clear();
            best = last;
        }

        if (needed.Count > 0)
            log.Announce($"Playback needs these writes, so they are let out:\n  {HeldWrites.LineFor(needed)}");
        return (best.Result, Allowing([]));
    }

    /// <summary>The held writes that may be tried. Of two that are equally likely, the page stopped after the later.</summary>
    private static IEnumerable<WriteRule> Likeliest<T>(WriteTrial<T> trial) =>
        from held in trial.Writes?.Awaited ?? []
        let purpose = WritePurposes.Of(held.Write)
        where
            purpose == WritePurpose.Asks
            || (purpose == WritePurpose.Unknown && held.Write.Method == HttpMethod.Post.Method)
        where held.Write.Method != HttpMethod.Delete.Method
        where !trial.Unwanted.Contains($"{held.Write.Method} {held.Write.Url.GetLeftPart(UriPartial.Path)}")
        orderby held.Write.Operation == Write.Query descending, held.Use descending, purpose descending
        select held.Rule;
}
