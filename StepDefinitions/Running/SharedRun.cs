namespace CastAcceptance.StepDefinitions;

/// <summary>This process's one run, whether `dotnet test`, an IDE or <see cref="CastRunner"/> started it.</summary>
internal static class SharedRun
{
    private static readonly Lazy<CastRun> Run = new(Create);
    private static readonly Lock Gate = new();
    private static Task? preflight;
    private static Task<PlayerTraits>? rehearsal;

    public static CastRun Current => Run.Value;

    /// <exception cref="SetupException">The run cannot start.</exception>
    public static Task CheckOnceAsync(bool ownBrowsers)
    {
        lock (Gate) return preflight ??= Task.Run(() => Preflight.CheckAsync(Current, ownBrowsers));
    }

    /// <summary>How the player is built. Finding that out takes one of our own browsers.</summary>
    public static Task<PlayerTraits> RehearseOnceAsync()
    {
        lock (Gate) return rehearsal ??= Task.Run(async () => Current.Traits ??= await Rehearsal.RunAsync(Current));
    }

    private static CastRun Create()
    {
        CastRun? run = null;
        try
        {
            run = new(SettingsLoader.Load());
            run.Results.Prepare();
        }
        catch (SetupException problem)
        {
            // Even so, a CI server should find a report that says why, in the folder where it will look.
            run ??= new(new() { Run = { Results = Environment.GetEnvironmentVariable("CAST_Run__Results") ?? new RunSettings().Results } });
            run.Abort(problem);
        }

        return run;
    }
}
