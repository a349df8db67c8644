namespace CastAcceptance.Support;

/// <summary>
/// Chooses subtitles, audio or a speed without knowing what is on offer: with a select, a button, a path to a menu
/// item, or the browser's own controls.
/// </summary>
internal sealed class PageChoices(
    Tab tab,
    Pointer pointer,
    PageControls controls,
    LocalVideo video,
    PlayerUnderTest player,
    Waiter waiter
)
{
    /// <summary>The control, or the one in sight if there are several.</summary>
    public async Task<ElementView?> ViewAsync(PlayerControl control) =>
        controls.Has(control) ? (await controls.FindAsync(control)).MaxBy(element => element.Visible) : null;

    public bool IsInAMenu(PlayerControl control) =>
        player.Profile.Controls.GetValueOrDefault(control) is { Count: > 1 };

    /// <summary>Whether there is anything to choose just now.</summary>
    public async Task<bool> IsOfferedAsync(PlayerControl control) =>
        await IsLeftToTheBrowserAsync(control)
        || (
            await controls.IsInReachAsync(control)
            && (await ViewAsync(control) is not { Options.Count: > 0 } select || OtherIn(select, control) is not null)
        );

    /// <summary>Chooses something else than now, where there is. A page that always takes its first track then shows.</summary>
    public async Task<Choice> ChooseAsync(PlayerControl control)
    {
        var before = await ViewAsync(control);
        if (await IsLeftToTheBrowserAsync(control))
        {
            await video.OperateAsync("subtitles");
        }
        else if (before is { Options.Count: > 0 })
        {
            var option = OtherIn(before, control);
            if (option is null)
                waiter.Fail($"{PlayerProfile.KeyOf(control)} offers nothing to choose but \"{before.Text}\".");
            await controls.ChooseAsync(control, option.Label!);
            var own = control == PlayerControl.Subtitles ? (await video.ReadMainAsync())?.TextTracks : null;
            return option.FindIn(own ?? []) is [var track, ..] ? option with { Language = track.Language } : option;
        }
        else if (control != PlayerControl.Subtitles || !await AreSubtitlesOnAsync())
        {
            await controls.PressAsync(control);
        }

        await waiter.SettleAsync();
        var (main, after) = (await video.ReadMainAsync(), await ViewAsync(control));
        return control switch
        {
            PlayerControl.Subtitles => main?.ShownTextTracks is [var shown] ? shown : new(),
            PlayerControl.Speed when main is { Rate: not 1 } => new(Words.Number(main.Rate)),
            _ => IsInAMenu(control) ? new((after ?? before)?.Text) : new(),
        };
    }

    public async Task TurnSubtitlesOffAsync()
    {
        const PlayerControl control = PlayerControl.Subtitles;
        if (!await AreSubtitlesOnAsync())
            return;
        if (await IsLeftToTheBrowserAsync(control))
        {
            await video.OperateAsync("subtitlesOff");
        }
        else if (await ViewAsync(control) is { Options.Count: > 0 } select)
        {
            await controls.ChooseAsync(control, OffAmong(select.Options.Select(option => option.Label)) ?? "Off");
        }
        else if (IsInAMenu(control))
        {
            var chosen = await controls.OpenMenusAsync(control);
            var items = (await tab.GatherAsync<Candidate>("survey")).Where(item =>
                item
                    is { IsReachable: true, Name.Length: > 0, Kind: not CandidateKind.Text, Place: not Place.Elsewhere }
            );
            var off = items.OrderBy(item => item.Role != "other").FirstOrDefault(item => new Choice(item.Name).IsOff);

            // In a menu with no Off, the chosen item may be a toggle.
            await pointer.PressAsync("The item that turns subtitles off", off?.Selector ?? chosen);
        }
        else
        {
            await controls.PressAsync(control);
        }
    }

    /// <summary>By the control if it tells, and otherwise by what is drawn.</summary>
    public async Task<bool> AreSubtitlesOnAsync() =>
        await ViewAsync(PlayerControl.Subtitles) switch
        {
            { Options.Count: > 0 } select => !new Choice(select.Text).IsOff,
            { Pressed: true } => true,
            _ => await video.ReadMainAsync() is { Subtitles.Count: > 0 }
                || await controls.IsPresentAsync(PageIndicator.Subtitles),
        };

    /// <summary>The last option that is not the present one.</summary>
    public static Choice? OtherIn(ElementView select, PlayerControl control)
    {
        var options = select
            .Options.Select(Choice.Of)
            .Where(option => control == PlayerControl.Speed ? Choice.IsOtherSpeed(option.Rate) : !option.IsOff)
            .ToList();
        return options.FindLast(option => option.Label != select.Text)
            ?? (control == PlayerControl.Subtitles ? options.LastOrDefault() : null);
    }

    private static string? OffAmong(IEnumerable<string> labels) =>
        labels.FirstOrDefault(label => new Choice(label).IsOff);

    private async Task<bool> IsLeftToTheBrowserAsync(PlayerControl control) =>
        control == PlayerControl.Subtitles
        && await video.ReadMainAsync() is { HasControls: true, TextTracks.Count: > 0 }
        && !await controls.IsInReachAsync(control);
}
