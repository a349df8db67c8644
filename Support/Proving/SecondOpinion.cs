namespace CastAcceptance.Support;

/// <summary>Before a ready-made scenario blames casting, does the same in a fresh visit to the page playing by itself.</summary>
internal sealed class SecondOpinion(CastRun run, RunSetup setup)
{
    private const int Rehearsals = 6;

    /// <summary>Says why the control cannot be tested, if it fails without casting too.</summary>
    public async Task<string?> OnAsync(PlayerControl control, PlayerPage page)
    {
        if (!ControlProof.Controls.Contains(control))
            return null;

        // A page that shows an error, or failed before any session, may have changed since the control was proved.
        var (error, hasCast) = (await page.Barriers.QuoteErrorsAsync(), page.Devices.Traffic.HasHadSession);
        return error is null && hasCast && setup.Abilities!.Proven.Contains(control)
            ? null
            : await OnceAsync($"{control} {hasCast} {error}", () => TryAsync(control));
    }

    /// <summary>Whether the last of these presses does the same every time. Two presses of a shuffle may agree by chance.</summary>
    public async Task<bool> IsSteadyAsync(IReadOnlyList<MirroredPress> presses) =>
        await OnceAsync(string.Join(' ', presses.Select(press => press.Control.Selector)), async () =>
        {
            for (var count = 0; count < Rehearsals; count++)
            {
                var changes = await MirrorProof.RehearseAsync(run, setup with { Gate = null }, presses);
                if (changes[^1]?.IsLike(presses[^1].Change) != true)
                    return $"{changes[^1]}";
            }

            return null;
        }) is null;

    private Task<string?> OnceAsync(string question, Func<Task<string?>> ask) =>
        run.SecondOpinions.GetOrAdd(question, _ => new(() => run.Browsers.WithOneMoreAsync(ask))).Value;

    private async Task<string?> TryAsync(PlayerControl control)
    {
        await using var visit = await SearchVisit.StartAsync(
            run,
            setup with
            {
                Gate = null,
            },
            "Trying the same without casting"
        );
        var (viewer, proof) = (visit.Scenario.Viewer, new ControlProof(visit));
        async Task<string> SayAsync(string why) =>
            $"Could not test: {why}\n{await visit.Page.Barriers.QuoteErrorsAsync()}".TrimEnd();
        if (!await Failures.SucceedsAsync(() => viewer.WatchAsync()))
            return await SayAsync("the page does not play its own video either, so casting is not the cause.");

        var inPage = await proof.TryAsync(control);
        if (inPage == ControlOutcome.Works)
            return null;

        var fault = inPage == ControlOutcome.DoesNothing ? "does nothing" : "cannot be pressed";
        var excuse = await SayAsync(
            $"{PlayerProfile.KeyOf(control)} {fault} in the page playing by itself either, so casting is not the cause. "
                + "If the page has that control, name it in the profile."
        );
        var isForTv = false;
        return
            !await Failures.SucceedsAsync(async () =>
            {
                await viewer.StartCastingAsync(visit.Tv.Name);
                isForTv = ControlProof.IsForTv(inPage, await proof.TryAsync(control));
            }) || isForTv
            ? null
            : excuse;
    }
}
