namespace CastAcceptance.Support;

/// <summary>
/// Finds a page's controls by what they do, in throwaway visits: first the way in, then with the programme running in the
/// page, then with it running on the TV.
/// </summary>
internal sealed class ControlSearch(SearchRun run, PlayerProfile profile)
{
    private readonly EntrySearch entry = new(run);
    private readonly HashSet<string> settled = [];
    private Preset? preset;
    private bool plays;

    private SearchVisit Visit => run.Visit;

    public static async Task<SearchResults> RunAsync(
        Func<Task<SearchVisit>> newVisit,
        PlayerProfile profile,
        SeenIds ids
    )
    {
        await using var run = new SearchRun(newVisit, ids);

        // The trial visit meets any trouble again, and reports it with its evidence.
        await Failures.SucceedsAsync(new ControlSearch(run, profile).SearchAsync);
        return run.SearchResults;
    }

    private async Task SearchAsync()
    {
        await run.ReopenAsync();
        plays = await entry.FindAsync(KnownPlayAsync);
        var now = await Visit.ReadAsync();
        if (!plays && (now.HasFailed || !now.HasSdk))
            return;

        await GetReadyAsync();
        if (Visit.IsGuarded && !await RestartAsync())
            return;

        // A library that has a preset has no second set of controls for the TV.
        await KnownPlayAsync();
        var button = preset?.Profile.Controls[PlayerControl.Cast][^1];
        var isKnown = button is not null && await Visit.Page.Controls.FindAsync(button) is [_, ..];
        await new EffectSearch(run, onTv: false, RestartAsync, settled).RunAsync();
        if (!isKnown && run.MayPress && await CastAsync())
            await new EffectSearch(run, onTv: true, CastAsync, settled).RunAsync();
    }

    private async Task<string?> KnownPlayAsync()
    {
        preset ??= await ControlFinder.RecogniseAsync(Visit.Page);
        var path = profile.Controls.GetValueOrDefault(PlayerControl.Play)
            ?? preset?.Profile.Controls[PlayerControl.Play];
        return path is [var only] && (await Visit.Page.Controls.FindAsync(only)).Count > 0 ? only : null;
    }

    private async Task<bool> RestartAsync()
    {
        if (!plays)
            await run.ReopenAsync();
        else if (!await entry.ReplayAsync())
            return false;
        await GetReadyAsync();
        return true;
    }

    private async Task GetReadyAsync()
    {
        await Visit.RestAsync();
        if ((await Visit.ReadAsync()).HasSdk)
            await Visit.Page.Casting.AwaitDevicesAsync();
        static bool IsControl(Candidate each) =>
            each
                is { IsReachable: true, Place: Place.Player, Shape: Shape.Button }
                    and { Kind: not CandidateKind.Text, Role: not "skipAd" };
        var ads = new PreRoll(Visit.Page, Visit.Waiter);
        await ads.SitOutAsync(async () => (await run.ListCandidatesAsync()).Any(IsControl));
    }

    // A load may need an API, which the guard would hold back.
    private async Task<bool> CastAsync()
    {
        if (run.SearchResults.Of(PlayerControl.Cast, onTv: false) is not { } cast)
            return false;
        if ((Visit.IsGuarded || cast.Path.Count > 1) && !await RestartAsync())
            return false;
        await Visit.PrepareAsync();
        foreach (var step in cast.Path)
            await Visit.PressAsync(step, isTrusted: true);
        return await Visit.PickAsync();
    }
}
