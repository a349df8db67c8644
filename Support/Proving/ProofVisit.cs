namespace CastAcceptance.Support;

/// <summary>What a second visit made of the guesses in a profile.</summary>
/// <param name="Unproven">The controls that were taken out.</param>
internal sealed record ProvenProfile(
    PlayerProfile Profile,
    IReadOnlySet<PlayerControl> Working,
    IReadOnlyList<PlayerControl> Unproven
);

/// <summary>
/// Holds each guessed control and indicator to working in a fresh visit, before any scenario uses it against the player.
/// What fails in the page is also tried on the TV, since some pages have it for that alone.
/// </summary>
/// <param name="others">Further guesses, for where those of the profile do not hold.</param>
internal sealed class ProofVisit(SearchVisit visit, PlayerProfile others)
{
    public const string WarningTitle = "Each control works in the page by itself";

    private readonly PlayerUnderTest player = visit.Page.Player;
    private readonly ControlProof controls = new(visit);
    private readonly HashSet<PlayerControl> working = [];
    private readonly Dictionary<PlayerControl, ControlOutcome> failed = [];

    public async Task<ProvenProfile> RunAsync()
    {
        var guessed = player.Profile.Shows.Where(each =>
            player.Profile.Guessed.Contains(PlayerProfile.KeyOf(each.Key))
        );
        var options = guessed.ToDictionary(
            each => each.Key,
            each => new[] { each.Value, others.Shows.GetValueOrDefault(each.Key, each.Value) }.Distinct().ToArray()
        );
        var indicators = new IndicatorProof(visit, options);
        await visit.Scenario.Viewer.WatchAsync();
        await TryInPageAsync(indicators);
        var unproven = failed.Count > 0 || indicators.NeedsTv ? await TryOnTvAsync(indicators) : [];

        var profile = player.Profile;
        var shows = options.Keys.Aggregate(profile.Shows, (all, indicator) =>
            indicators.Choose(indicator) is { } selector ? all.SetItem(indicator, selector) : all.Remove(indicator)
        );

        // A preset's sign of connecting belongs with its sign of casting.
        if (
            options.ContainsKey(PageIndicator.Connecting)
            && shows.GetValueOrDefault(PageIndicator.Casting) != profile.Shows.GetValueOrDefault(PageIndicator.Casting)
        )
        {
            shows = shows.Remove(PageIndicator.Connecting);
        }
        return new(profile with { Shows = shows }, working, unproven);
    }

    private async Task TryInPageAsync(IndicatorProof indicators)
    {
        foreach (
            var control in ControlProof
                .Controls.Where(visit.Page.Controls.Has)
                .Where(control => !player.Profile.Declares(control))
        )
        {
            var outcome = await TryEachGuessAsync(control);
            if (outcome == ControlOutcome.Works)
                working.Add(control);
            else if (IsOptional(control))
                failed[control] = outcome;
            if (outcome == ControlOutcome.Works && control is not (PlayerControl.Seek or PlayerControl.Volume))
                await indicators.LookAsync();
        }

        if (visit.Page.Video.IsWaived || working.IsSupersetOf([PlayerControl.Pause, PlayerControl.Play]))
            return;
        await visit.PrepareAsync();
        await indicators.LookAsync();
        await visit.PauseAsync();
        await indicators.LookAsync();
    }

    // Without the others nothing is tested, so a scenario that fails on one of those says that it could not test.
    private static bool IsOptional(PlayerControl control) => control is not (PlayerControl.Play or PlayerControl.Pause);

    private async Task<ControlOutcome> TryEachGuessAsync(PlayerControl control)
    {
        var (first, outcome) = (player.Profile, await controls.TryAsync(control));
        if (
            outcome == ControlOutcome.Works
            || others.Controls.GetValueOrDefault(control) is not { } other
            || other.SequenceEqual(first.Controls[control])
        )
        {
            return outcome;
        }

        player.Profile = first with { Controls = first.Controls.SetItem(control, other) };
        if (await controls.TryAsync(control) == ControlOutcome.Works)
            return ControlOutcome.Works;
        player.Profile = first;
        return outcome;
    }

    private async Task<List<PlayerControl>> TryOnTvAsync(IndicatorProof indicators)
    {
        var unproven = new List<PlayerControl>();

        // Casting worked in the trial visit, so the scenarios are to show whatever goes wrong here.
        await Failures.SucceedsAsync(async () =>
        {
            await visit.PrepareAsync();
            await visit.Scenario.Viewer.StartCastingAsync(visit.Tv.Name);
            await DeviceActions.TurnSoundOnAsync(visit.Tv);
            await visit.PrepareAsync();
            await indicators.LookAsync();
            foreach (var (control, inPage) in failed)
            {
                if (!ControlProof.IsForTv(inPage, await controls.TryAsync(control)))
                    unproven.Add(control);
            }

            if (indicators.NeedsTv)
            {
                visit.Tv.Device.Remote.SetMuted(true);
                await visit.PauseAsync();
                await indicators.LookAsync();
            }
        });

        return unproven;
    }
}
