namespace CastAcceptance.Support;

/// <summary>Subtitles, audio and speed, whichever the page offers: what the viewer chose, and where it must then hold.</summary>
internal sealed class ChoiceChecks(PlayerUnderTest player, Viewers viewers, Waiter waiter)
{
    private static readonly PlayerControl[] Controls =
    [
        PlayerControl.Subtitles,
        PlayerControl.Audio,
        PlayerControl.Speed,
    ];

    private readonly Dictionary<PlayerControl, Choice> chosen = [];

    public async Task ChooseAsync(PlayerPage page, PlayerControl control)
    {
        await RequireAsync(page, control);

        // A toggle that does not tell whether it is on would go off again.
        var isBlind =
            control == PlayerControl.Subtitles
            && !player.Abilities.Local.GetValueOrDefault(Ability.VisibleSubtitles, true);
        if (!isBlind || !chosen.ContainsKey(control))
            chosen[control] = await page.Choices.ChooseAsync(control);
    }

    public async Task TurnSubtitlesOnAsync(PlayerPage page)
    {
        await ChooseAsync(page, PlayerControl.Subtitles);

        // With no trial visit to say so, a lone button may have opened a menu and no more.
        async Task<bool> AreOnAsync() =>
            await page.Choices.AreSubtitlesOnAsync()
            || page.Devices.All.Any(tv => TrackKind.Subtitles.ActiveOn(tv.State).Any());
        var isLoneButton = player.Profile.Controls.GetValueOrDefault(PlayerControl.Subtitles) is [_];
        if (!player.Abilities.IsTried && isLoneButton && !await waiter.HappensSoonAsync(AreOnAsync))
            throw waiter.Skip(Needs.Lack(Ability.Subtitles));
    }

    public async Task TurnSubtitlesOffAsync(PlayerPage page)
    {
        await RequireAsync(page, PlayerControl.Subtitles);
        await page.Choices.TurnSubtitlesOffAsync();
    }

    /// <summary>Has the remote pick, for each of the page's selects, something else that the TV has too.</summary>
    public static async Task ChangeWithRemoteAsync(PlayerPage page, DeviceHandle tv)
    {
        foreach (var (control, select) in await SelectsAsync(page))
        {
            if (PageChoices.OtherIn(select, control) is not { } other)
                continue;
            if (KindOf(control) is not { } kind)
                await tv.Player.PressAsync(RemoteKey.Speed(other.Rate!.Value));
            else if (other.FindIn(TracksOn(tv.State, kind)) is [var track, ..])
                await kind.SelectAsync(tv, track.Label ?? track.Language);
        }
    }

    public async Task ShouldUseAsync(DeviceHandle tv, PlayerControl control)
    {
        var (choice, noun) = (Chosen(control), NounOf(control));
        await tv.ShouldHaveMediaAsync();
        if (tv.Hosted is not null)
            await tv.PlayOutAdsAsync();
        var screen =
            control == PlayerControl.Subtitles && tv.Hosted is { } hosted
                ? new ScreenSubtitles(tv, hosted, viewers.First.Tabs.Newest)
                : null;
        if (screen is not null && await screen.TryByWordsAsync(choice))
            return;
        if (KindOf(control) is { } kind && !kind.AllOn(tv.State).Any())
        {
            tv.RequireNoLookUp(kind.Noun, kind == TrackKind.Audio ? "audio" : "subtitle|caption|text_?track");
            if (
                tv.Hosted is not null
                && !await waiter.HappensSoonAsync(() => kind.AllOn(tv.State).Any())
                && (screen is null || !tv.Loads.Any())
            )
            {
                throw waiter.Skip($"Neither the receiver's status nor its video tells which {noun} it uses.");
            }
        }
        await tv.ShouldAsync(
            $"did not use the {noun} that the viewer chose",
            $"The {noun}: {choice}",
            state => state.PlayerState != PlayerState.Idle && Uses(state, control, choice),
            describe: state => Describe(state, control),
            advise: _ => tv.Loads.Any() ? AdviceOn(control) : null
        );
        if (control == PlayerControl.Subtitles)
            await tv.ShouldHaveCuesAsync();
        await (screen?.ShouldHaveFetchedAsync() ?? Task.CompletedTask);
        if (control == PlayerControl.Speed && choice.Rate is null)
            chosen[control] = new(Words.Number(tv.State.PlaybackRate));
    }

    /// <summary>Browsers do not tell which audio track a video plays, so for that the control must do.</summary>
    public async Task ShouldKeepAsync(PlayerPage page, PlayerControl control)
    {
        var choice = Chosen(control);
        var isAudioMenu = control == PlayerControl.Audio && page.Choices.IsInAMenu(control);
        if (isAudioMenu && await page.Choices.ViewAsync(control) is null)
            throw waiter.Skip("The page tells which audio it plays only while its menu is open.");

        await page.Expect.ShouldAsync(
            $"lost the choice of {NounOf(control)}",
            $"Its own video with the {NounOf(control)}: {choice}",
            async () => (Main: await page.Video.ReadMainAsync(), Control: await page.Choices.ViewAsync(control)),
            seen =>
                control switch
                {
                    PlayerControl.Speed => seen.Main is { } main && IsNear(main.Rate, choice),
                    PlayerControl.Subtitles when seen.Main is { ShownTextTracks: [_, ..] shown } main => shown.All(
                        track => choice.IsMetBy(track, main.TextTracks)
                    ),
                    _ => seen.Control is { Options.Count: > 0 } select
                        ? select.Text == choice.Label
                        : seen.Control is { Pressed: true } || control == PlayerControl.Subtitles,
                },
            seen => $"{seen.Main}, and {PlayerProfile.KeyOf(control)} is {seen.Control?.ToString() ?? "absent"}",
            "When the session ends, give the page's video what was in use on the TV."
        );
    }

    public static async Task ShouldFollowAsync(PlayerPage page, DeviceHandle tv)
    {
        if ((await SelectsAsync(page)).Count == 0)
            page.Waiter.NotChecked(Needs.Lack(Ability.Selects));
        await page.Expect.ShouldAsync(
            "did not follow the tracks and the speed of the TV",
            "Selects that show what the TV uses",
            async () =>
                (await SelectsAsync(page))
                    .Where(each => !Shows(each.Select, each.Control, tv.State))
                    .Select(each => $"{PlayerProfile.KeyOf(each.Control)} shows {each.Select}")
                    .ToList(),
            wrong => wrong.Count == 0,
            wrong => string.Join(", ", wrong)
        );
    }

    private static async Task<List<(PlayerControl Control, ElementView Select)>> SelectsAsync(PlayerPage page)
    {
        var selects = new List<(PlayerControl, ElementView)>();
        foreach (var control in Controls)
        {
            var select = await page.Choices.ViewAsync(control);
            if (select is { Options.Count: > 1 } && await page.Controls.IsInReachAsync(control))
                selects.Add((control, select));
        }

        return selects;
    }

    private static bool Shows(ElementView select, PlayerControl control, DeviceState state)
    {
        var shown = select.Options.Select(Choice.Of).FirstOrDefault(option => option.Label == select.Text) ?? new("");
        return KindOf(control) is { } kind && !kind.ActiveOn(state).Any()
            ? shown.IsOff || control == PlayerControl.Audio
            : !shown.IsOff && Uses(state, control, shown);
    }

    private static bool Uses(DeviceState state, PlayerControl control, Choice choice)
    {
        if (KindOf(control) is not { } kind)
            return IsNear(state.PlaybackRate, choice);
        var offered = TracksOn(state, kind);
        return kind.ActiveOn(state).ToList() is [var only]
            && choice.IsMetBy(new(only.Name, only.Language), offered)
            // Some audio always plays, so a track that cannot be recognised must at least not be the usual one.
            && (
                kind != TrackKind.Audio
                || choice.FindIn(offered).Count > 0
                || offered[0] != new Choice(only.Name, only.Language)
            );
    }

    private static bool IsNear(double rate, Choice choice) =>
        choice.Rate is { } wanted ? Math.Abs(rate - wanted) < 0.011 : rate != 1;

    private static List<Choice> TracksOn(DeviceState state, TrackKind kind) =>
        [.. kind.AllOn(state).Select(track => new Choice(track.Name, track.Language))];

    private static TrackKind? KindOf(PlayerControl control) =>
        control switch
        {
            PlayerControl.Subtitles => TrackKind.Subtitles,
            PlayerControl.Audio => TrackKind.Audio,
            _ => null,
        };

    private static string NounOf(PlayerControl control) => PlayerProfile.Spelled(control);

    private static string Describe(DeviceState state, PlayerControl control) =>
        KindOf(control) is { } kind
            ? $"{state}. In use: {TrackKind.List(kind.ActiveOn(state))}. On offer: {TrackKind.List(kind.AllOn(state))}"
            : $"{state}, at {Words.Number(state.PlaybackRate)} times normal speed";

    private static string AdviceOn(PlayerControl control) =>
        control == PlayerControl.Speed
            ? "Give the load request the page's playbackRate, and send SET_PLAYBACK_RATE when the viewer changes it."
            : "Name the viewer's tracks in the load request's activeTrackIds or with editTracksInfo. "
                + "Each such list replaces the one before, so it needs both the subtitles and the audio.";

    private Choice Chosen(PlayerControl control) =>
        chosen.GetValueOrDefault(control)
        ?? throw new WrongStepException($"No earlier step has chosen the {NounOf(control)}.");

    // What the trial visit saw is demanded. Only without one may the page's present state skip the scenario.
    private async Task RequireAsync(PlayerPage page, PlayerControl control)
    {
        var ability = Enum.Parse<Ability>($"{control}");
        if (player.Abilities.Can(ability))
            return;
        if (!await waiter.HappensSoonAsync(() => page.Choices.IsOfferedAsync(control)))
            throw waiter.Skip(Needs.Lack(ability));
    }
}
