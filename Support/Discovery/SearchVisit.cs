namespace CastAcceptance.Support;

/// <summary>A press, and what came of it.</summary>
/// <param name="Held">What it tried to send, and the guard held back.</param>
internal sealed record Press(Reading Before, Reading After, IReadOnlyList<HeldRequest> Held)
{
    public PlayerControl? Effect => After.EffectSince(Before);

    public bool IsQuiet => Held.Count == 0;
}

/// <summary>One throwaway visit, in which candidates are pressed to see what they do.</summary>
internal sealed class SearchVisit(PlayerPage page, DeviceHandle tv, CastScenario scenario) : IAsyncDisposable
{
    // Far enough along to tell the position from zero, from the time remaining and from where sliders are pressed.
    public const double RestingFraction = 0.25;
    private const int MostAttempts = 7;

    private readonly IMediaRouter router = scenario.Viewer.Tabs.Context.Router;
    private readonly ScenarioBrowser browser = scenario.Browser;
    private readonly Waiter waiter = page.Waiter;
    private RequestGuard? guard;

    public PlayerPage Page => page;

    public DeviceHandle Tv => tv;

    public CastScenario Scenario => scenario;

    public Waiter Waiter => waiter;

    public bool IsGuarded => guard is not null;

    public IEnumerable<WriteRule> AwaitedWrites => browser.Writes?.Awaited.Select(held => held.Rule) ?? [];

    /// <summary>The held writes that ask for what playback needs.</summary>
    public IEnumerable<Write> AskingWrites =>
        (browser.Writes?.Awaited ?? [])
            .Select(held => held.Write)
            .Where(write => WritePurposes.Of(write) == WritePurpose.Asks);

    public bool IsCasting => tv.State.App is not null;

    /// <summary>A visit with one TV and an empty tab.</summary>
    public static async Task<SearchVisit> StartAsync(CastRun run, RunSetup setup, string purpose)
    {
        var scenario = await CastScenario.VisitAsync(run, setup, purpose);
        try
        {
            var tv = scenario.Devices.Named(scenario.Network.AddDevice(SearchResults.TvName).Name);
            if (setup.Abilities is { } abilities)
                scenario.AllowFor(abilities);
            var page = await scenario.Viewer.Tabs.NewAsync();
            if (setup.LastingIds is { } ids)
                await page.Tab.RunFirstAsync(PageScripts.Command("trustOnlyIds", ids));
            return new(page, tv, scenario);
        }
        catch
        {
            await scenario.DisposeAsync();
            throw;
        }
    }

    public async Task<IReadOnlyList<Candidate>> ListCandidatesAsync(bool wakes = true)
    {
        if (wakes)
            await page.Pointer.WakeAsync(null);
        return await page.Tab.GatherAsync<Candidate>("survey");
    }

    public async Task<Reading> ReadAsync()
    {
        var reading = IsCasting ? Reading.Of(tv.State) : Reading.Of(await page.Video.ReadAllAsync());
        if (!reading.HasSession)
            reading = reading with { Manifests = (await page.Video.ReadManifestsAsync()).Distinct().Count() };
        return reading with { HasDialog = router.Dialog is not null, HasSdk = page.Devices.Traffic.HasFetchedSdk };
    }

    /// <summary>Lets a moment of the page's time pass, and waits for whatever it is loading.</summary>
    public async Task RestAsync()
    {
        await page.Clock.PaceAsync();
        await waiter.HappensAsync(async () => await browser.Pages.CountDownloadsAsync(page.Tab) is not null);
    }

    /// <summary>Has the programme running, a little way in, with no dialog open.</summary>
    /// <param name="exactly">Where, in seconds, if that matters.</param>
    public async Task<Reading> PrepareAsync(double? exactly = null)
    {
        router.Dialog?.Dismiss();
        await waiter.SettleAsync();
        await tv.PlayOutAdsAsync();
        var now = await ReadAsync();
        var place = exactly ?? now.Duration * RestingFraction;
        var isStopped = now is { IsRunning: false, Source.Length: > 0 };
        var isOutOfPlace = exactly is not null || Math.Abs(now.Position - (place ?? now.Position)) > place / 2;
        if (!isStopped && !isOutOfPlace)
            return now;

        if (isOutOfPlace)
            await OperateAsync(RemoteKey.Seek(TimeSpan.FromSeconds(place!.Value)), "seek", place.Value);
        if (isStopped)
            await OperateAsync(RemoteKey.Play, "play");
        await tv.PlayOutAdsAsync();
        await RestAsync();
        if (exactly is null)
            await RestAsync();
        return await ReadAsync();
    }

    /// <summary>Pauses whichever screen plays, with none of the page's controls.</summary>
    public async Task PauseAsync()
    {
        await OperateAsync(RemoteKey.Pause, "pause");
        await RestAsync();
    }

    /// <summary>Returns null if it cannot be pressed. From the first press that is not trusted, the guard is on.</summary>
    public async Task<Press?> PressAsync(Candidate candidate, bool isTrusted, double? fraction = null)
    {
        if (!isTrusted)
            await GuardAsync();
        var (before, passed) = (await ReadAsync(), guard?.Passed);
        var (heldHere, heldThere) = (guard?.Held.Count ?? 0, (await ReadHeldInPageAsync()).Count);
        if (!await TryPressAsync(candidate, fraction))
            return null;
        await waiter.SettleAsync();
        await RestAsync();

        // A script that is on its way shows in none of the page's own requests.
        var after = await ReadAsync();
        if (after.EffectSince(before) is null && (passed != guard?.Passed || after.HasSdk != before.HasSdk))
            await waiter.HappensSoonAsync(async () => (after = await ReadAsync()).EffectSince(before) is not null);
        var inPage = (await ReadHeldInPageAsync()).Skip(heldThere).Select(text => new HeldRequest(text));
        return new(before, after, [.. guard?.Held.Skip(heldHere) ?? [], .. inPage]);
    }

    /// <summary>Picks the TV in the dialog that is open, and tells whether a session started.</summary>
    public async Task<bool> PickAsync()
    {
        if (router.Dialog is not { } dialog || !dialog.Devices.Contains(tv.Name))
            return false;
        dialog.Pick(tv.Name);
        await tv.AwaitRestAsync();
        await waiter.SettleAsync();
        return IsCasting;
    }

    /// <summary>A page that hangs has none, and its trouble is told elsewhere.</summary>
    public async Task NoteIdsAsync(SeenIds ids)
    {
        var asking = page.Tab.GatherAsync<string>("surveyedIds");
        await asking.IgnoringFailure();
        ids.Add(asking.IsCompletedSuccessfully ? await asking : []);
    }

    public ValueTask DisposeAsync() => scenario.DisposeAsync();

    private Task OperateAsync(RemoteKey onTv, string inPage, double position = 0)
    {
        waiter.Events.Add(
            EventKind.Action,
            $"To set the scene, the run makes the {(IsCasting ? "TV" : "page's video")} {inPage}"
        );
        return IsCasting ? tv.Player.PressAsync(onTv) : page.Video.OperateAsync(inPage, position);
    }

    // It stays on for the rest of the visit, since a page may put off what a press asked for.
    private async Task GuardAsync()
    {
        if (guard is null)
        {
            await browser.GuardAsync(guard = new());
            await page.Tab.RunFirstAsync(PageScripts.Command("guard"));
        }

        const string Silence = "WebSocket.prototype.send = () => {}";
        await browser
            .Session.RunAsync((protocol, token) => protocol.RunInWorkersAsync(Silence, token))
            .IgnoringFailure();
    }

    private async Task<IReadOnlyList<string>> ReadHeldInPageAsync() =>
        guard is null ? [] : await page.Tab.GatherAsync<string>("guard");

    private async Task<bool> TryPressAsync(Candidate candidate, double? fraction)
    {
        if (candidate.Shape == Shape.Select)
            return await page.Controls.TryChooseAnotherAsync(candidate.Selector);
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            if (await page.Pointer.TryPressAsync(candidate.Selector, fraction, attempt) is not { } obstacle)
                return true;
            if (obstacle.Kind is ObstacleKind.NoMatch or ObstacleKind.Disabled)
                await page.Pointer.WakeAsync(null);
            await page.Tab.RunInEachFrameAsync("skipAndFinishAnimations", PageClock.Pace.TotalMilliseconds);
        }

        return false;
    }
}
