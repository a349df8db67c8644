namespace CastAcceptance.Support;

/// <summary>
/// Whether a TV plays on while minutes pass for it and for the page. The two go in step, since either may wait for the
/// other's heartbeat. A short programme is played in laps.
/// </summary>
/// <param name="writes">Null if none are held back.</param>
internal sealed class LongPlay(PlayerPage page, DeviceHandle tv, HeldWrites? writes)
{
    public const string Tag = "plays-on";

    private static readonly TimeSpan Usual = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan LongestStretch = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan Margin = TimeSpan.FromSeconds(10);

    public async Task ShouldPlayOnAsync(TimeSpan time)
    {
        await tv.ShouldPlayAsync();
        if (tv.State.Duration < 2 * Margin)
        {
            throw tv.Waiter.Skip($"The programme lasts under {Words.Time(2 * Margin)}, which is too short to play on.");
        }
        var before = Renewals().ToList();
        if (await PlayAsync(time) is var (passed, from))
        {
            await tv.Waiter.FailAsync(
                new(
                    $"\"{tv.Name}\" did not play on for {Words.Time(time)}",
                    Waited: null,
                    "Playing throughout",
                    $"{tv.State}, within {Words.Time(passed)}. It was last seen playing at {Words.Time(from)}"
                )
                {
                    Subject = EventSource.Tv,
                }
            );
        }
        if (Renewals().Except(before).ToList() is [_, ..] held)
        {
            tv.Waiter.NotChecked(
                $"It played on, but the run held back {string.Join(" and ", held)}. To test that too, add this to the profile: {writes!.LineToAllow(held)}"
            );
        }
    }

    /// <summary>Whether playback stops within the time that the ready-made suite asks for.</summary>
    public async Task<bool> StopsAsync() => tv.State.Duration >= 2 * Margin && await PlayAsync(Usual) is not null;

    private IEnumerable<WriteRule> Renewals() =>
        writes?.Awaited.Where(held => WritePurposes.Of(held.Write) == WritePurpose.Asks).Select(held => held.Rule)
        ?? [];

    /// <summary>Null if it played throughout. Otherwise how much time had passed, and where it last was.</summary>
    private async Task<(TimeSpan Passed, TimeSpan From)?> PlayAsync(TimeSpan time)
    {
        tv.Device.Network.Journal.Note("clock", $"{Words.Time(time)} passes in the page and on the TV");
        for (var passed = TimeSpan.Zero; await MakeRoomAsync() is var room && passed < time; )
        {
            var (from, stretch) = (tv.State.Position, new[] { room, LongestStretch, time - passed }.Min());
            await tv.PassAsync(stretch, page.Clock.KeepUpAsync);
            passed += stretch;
            bool PlaysOn() =>
                tv.State is { PlayerState: PlayerState.Playing } now
                && (now.AdBreak is not null || now.Position >= from);
            if (!await tv.Waiter.HappensAsync(PlaysOn))
                return (passed, from);
        }
        return null;
    }

    /// <summary>Returns how long the TV can play without coming near the end.</summary>
    private async Task<TimeSpan> MakeRoomAsync()
    {
        await tv.PlayOutAdsAsync();
        if (tv.State.Duration - tv.State.Position < 2 * Margin)
            await tv.Player.PressAsync(RemoteKey.Seek(TimeSpan.Zero));
        var room = (tv.State.Duration - tv.State.Position - Margin) / tv.State.PlaybackRate ?? LongestStretch;
        return room > Margin / 2 ? room : Margin / 2;
    }
}
