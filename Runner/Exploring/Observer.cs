namespace CastAcceptance.Runner.Exploring;

/// <param name="Facts">Those of <see cref="Observer.Vocabulary"/> that hold.</param>
internal sealed record Observation(IReadOnlyList<string> Facts, string State)
{
    /// <summary>Whether a receiver, which plays in real time, might end its programme in the middle of a move.</summary>
    public bool IsTvNearEnd { get; init; }
}

/// <summary>Reads from the browser, the TV and the page what decides which moves and rules apply.</summary>
internal static class Observer
{
    // What the playbook has a phone play.
    private const string PhonesTitle = "Holiday Film";

    // The page's video runs in real time, and must not end in the middle of a move.
    private const double SecondsToSpare = 8;

    private static readonly Dictionary<string, Predicate<View>> Tests = new()
    {
        ["opened"] = _ => true,
        ["session"] = view => view.HasSession,
        ["tv-home"] = view => !view.RunsApp,
        ["tv-idle"] = view => view.TvIs(PlayerState.Idle),
        ["tv-buffering"] = view => view.TvIs(PlayerState.Buffering),
        ["tv-playing"] = view => view.TvIs(PlayerState.Playing),
        ["tv-paused"] = view => view.TvIs(PlayerState.Paused),
        ["tv-ad"] = view => view.Tv.AdBreak is not null,
        ["tv-has-subtitles"] = view => view.Tv.Tracks.Any(track => track.Type == TrackKind.Subtitles.Type),
        ["foreign"] = view => view.Tv.Title == PhonesTitle,
        ["other-kind"] = view => view.Tv.IsLive != view.IsLive,
        ["muted"] = view => view.Tv.IsSilenced(),
        ["page-playing"] = view => view.HasNoVideo ? !view.HasSession : view.Video is { IsRunning: true },
        ["page-paused"] = view => !view.HasNoVideo && view.Video is not { IsRunning: true },
        ["page-loaded"] = view => view.Video is { HasMetadata: true },
        ["near-end"] = view =>
            !view.IsLive && view.Video is { } video && video.Duration - video.Position < SecondsToSpare * video.Rate,
        ["offers-play"] = view => view.OffersPlay,
        ["offers-cast"] = view => view.OffersCast,
    };

    public static IEnumerable<string> Vocabulary => Tests.Keys;

    public static async Task<Observation> LookAsync(CastScenario scenario)
    {
        // A receiver that is still acting on the last move would be in another state by the next.
        if (scenario.Devices.Default.Hosted is not null)
            await scenario.Devices.Default.AwaitRestAsync();

        var (page, abilities, tv) = (scenario.Viewer.Page, scenario.Player.Abilities, scenario.Devices.Default.State);
        var router = (MediaRouter)scenario.Viewer.Tabs.Context.Router;
        var view = new View(tv, await page.Video.ReadMainAsync())
        {
            HasSession = scenario.Network.Dispatcher.Read(() => router.SessionOf(page.Tab.Id) is not null),
            RunsApp = string.Equals(tv.App?.AppId, abilities.AppId, StringComparison.OrdinalIgnoreCase),
            HasNoVideo = abilities.HasNoVideo,
            IsLive = abilities.LiveUrl is not null,
        };
        if (view.HasSession && view.TvIs(PlayerState.Idle))
            view = view with { OffersPlay = await page.Controls.IsInReachAsync(PlayerControl.Play) };
        var isAtRest = view is { HasSession: false, Video: not { IsRunning: true } };
        if (isAtRest && await page.Controls.IsInReachAsync(PlayerControl.Cast))
            view = view with { OffersCast = await page.Controls.IsUncoveredAsync(PlayerControl.Cast) };
        return new([.. Vocabulary.Where(fact => Tests[fact](view))], view.ToString())
        {
            IsTvNearEnd =
                scenario.Devices.Default.Hosted is not null
                && (tv.Duration - tv.Position)?.TotalSeconds < SecondsToSpare * tv.PlaybackRate,
        };
    }

    private sealed record View(DeviceState Tv, LocalMedia? Video)
    {
        public bool HasSession { get; init; }

        public bool RunsApp { get; init; }

        public bool HasNoVideo { get; init; }

        public bool IsLive { get; init; }

        public bool OffersPlay { get; init; }

        public bool OffersCast { get; init; }

        public bool TvIs(PlayerState state) => RunsApp && Tv.PlayerState == state;

        public override string ToString()
        {
            var tv = RunsApp ? $"TV {PlayerProfile.Spelled(Tv.PlayerState)}" : "TV free";
            return HasSession
                ? $"casting with the {tv}"
                : $"{(Video is { IsRunning: true } ? "watching" : "at rest")} with the {tv}";
        }
    }
}
