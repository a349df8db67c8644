namespace CastAcceptance.Support;

internal enum ControlOutcome
{
    Works,
    DoesNothing,
    OutOfReach,
}

/// <summary>Tries one of the profile's controls on whichever screen plays.</summary>
internal sealed class ControlProof(SearchVisit visit)
{
    private const double SeekFraction = 0.6;
    private const double SeekSlack = 0.15;

    /// <summary>Those whose effect can be read on both screens.</summary>
    public static IReadOnlyList<PlayerControl> Controls { get; } =
    [
        PlayerControl.Pause,
        PlayerControl.Play,
        PlayerControl.Mute,
        PlayerControl.Unmute,
        PlayerControl.Seek,
        PlayerControl.Volume,
    ];

    private PlayerPage Page => visit.Page;

    /// <summary>
    /// Whether a control that failed in the page is there for the TV alone. That it does nothing there is then the
    /// player's fault, unless it did nothing in the page either.
    /// </summary>
    public static bool IsForTv(ControlOutcome inPage, ControlOutcome onTv) =>
        onTv == ControlOutcome.Works || (inPage, onTv) == (ControlOutcome.OutOfReach, ControlOutcome.DoesNothing);

    public async Task<ControlOutcome> TryAsync(PlayerControl control)
    {
        if (!visit.IsCasting && Page.Video.IsWaived)
            return ControlOutcome.OutOfReach;

        var before = await PrepareForAsync(control);
        if (!await Page.Controls.CanReachAsync(control))
            return ControlOutcome.OutOfReach;

        double? fraction = control switch
        {
            PlayerControl.Seek => SeekFraction,
            PlayerControl.Volume => before.Level > 0.5 ? 0.3 : 0.7,
            _ => null,
        };
        if (!await Failures.SucceedsAsync(() => Page.Controls.PressAsync(control, fraction: fraction)))
            return ControlOutcome.OutOfReach;

        await visit.RestAsync();
        return await visit.Waiter.HappensSoonAsync(async () => HasWorked(control, before, await visit.ReadAsync()))
            ? ControlOutcome.Works
            : ControlOutcome.DoesNothing;
    }

    private static bool HasWorked(PlayerControl control, Reading before, Reading after) =>
        control switch
        {
            PlayerControl.Pause => !after.IsRunning,
            PlayerControl.Play => after.IsRunning,
            PlayerControl.Seek => after.Duration is not { } length
                || after.IsNear(SeekFraction * length, SeekSlack * length),
            PlayerControl.Volume => after.Level != before.Level,
            _ => after.IsMuted != before.IsMuted,
        };

    // A page may go by its own idea of the state, so its own controls lead there where they can.
    private async Task<Reading> PrepareForAsync(PlayerControl control)
    {
        var now = await visit.ReadAsync();
        if (control == PlayerControl.Play)
        {
            if (now.IsRunning && await TryAsync(PlayerControl.Pause) != ControlOutcome.Works)
                await visit.PauseAsync();
            return await visit.ReadAsync();
        }

        var first = (control, now.IsMuted) switch
        {
            (PlayerControl.Mute, true) => PlayerControl.Unmute,
            (PlayerControl.Unmute, false) => PlayerControl.Mute,
            _ => control,
        };
        if (first != control && Page.Controls.Has(first))
            await TryAsync(first);
        return await visit.PrepareAsync();
    }
}
