namespace CastAcceptance.Support;

/// <summary>Presses the controls that the survey found in two fresh visits, and keeps only what both agree on.</summary>
internal static class MirrorProof
{
    public static async Task<IReadOnlyList<MirroredPress>> KeepSteadyAsync(
        CastRun run,
        RunSetup setup,
        IReadOnlyList<MirroredPress> found
    )
    {
        var both = await Task.WhenAll(RehearseAsync(run, setup, found), RehearseAsync(run, setup, found));
        var kept = new List<MirroredPress>();
        foreach (var (press, one, other) in found.Zip(both[0], both[1]))
        {
            if (one is not null && other?.IsLike(one) == true && one.IsAny)
                kept.Add(press with { Change = one });
            else if (new[] { press.Change, one, other }.Any(change => change?.IsAnotherProgramme == true))
                break;
        }

        return kept;
    }

    /// <summary>What each of these presses does in a fresh visit, one after another. Null for one that cannot be made.</summary>
    public static async Task<IReadOnlyList<PlaybackChange?>> RehearseAsync(
        CastRun run,
        RunSetup setup,
        IReadOnlyList<MirroredPress> presses
    )
    {
        await using var visit = await SearchVisit.StartAsync(run, setup, "Pressing the other controls in the page");
        var (mirror, changes) = (new MirrorVisit(visit), new PlaybackChange?[presses.Count]);
        await Failures.SucceedsAsync(async () =>
        {
            await visit.Scenario.Viewer.WatchAsync();
            foreach (var (index, press) in presses.Index())
            {
                changes[index] = (await mirror.PressAsync(press.Path, press.Change.From, isTrusted: true))?.Change;
                await mirror.CloseMenusAsync(press.Path, isTrusted: true);
            }
        });
        return changes;
    }
}
