namespace CastAcceptance.Support;

/// <summary>What must be found out before a scenario can run. Each stage is made once, when a scenario first needs it.</summary>
internal sealed class DiscoveryStages(CastRun run)
{
    private readonly Lock sync = new();
    private Task<RunSetup>? preflight;
    private Task<Trial>? trial;
    private Task<RunSetup>? further;

    public bool HasBegun => preflight is not null;

    /// <param name="needsAbilities">Whether the scenario must know what the page can do.</param>
    public async Task<RunSetup> ReachAsync(bool ownBrowsers, bool needsAbilities, IReadOnlyList<string> tags)
    {
        var setup = await Once(ref preflight, () => Preflight.CheckAsync(run, ownBrowsers));
        var lacksCastButton =
            setup.Profile.Url is not null
            && !setup.Profile.Controls.ContainsKey(PlayerControl.Cast)
            && run.Settings.Policy.Discover is null;
        if ((!needsAbilities && !lacksCastButton) || !ownBrowsers || setup.Abilities is not null)
            return setup;

        var tried = await Once(ref trial, () => TrialRun.BeginAsync(run, setup));
        return needsAbilities && SuiteGate.MayGoAhead(tags, tried.Setup.Abilities!, run.Plan)
            ? tried.Setup with
            {
                Gate = new(tried.Setup.Profile, tried.Setup.Abilities!, run.Plan),
            }
            : await Once(ref further, () => TrialRun.CompleteAsync(run, tried));
    }

    private Task<T> Once<T>(ref Task<T>? stage, Func<Task<T>> make)
    {
        lock (sync)
            return stage ??= Task.Run(make);
    }
}
