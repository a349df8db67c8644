namespace CastAcceptance.Support;

/// <summary>Whether what a hosted receiver says, to senders and on its screen, agrees with what it plays.</summary>
internal sealed class StatusChecks(DeviceList devices, Phones phones, Waiter waiter)
{
    private static readonly TimeSpan Slack = TimeSpan.FromSeconds(3);

    public async Task ShouldTellTheTruthAsync(ReceiverTab page)
    {
        var (tv, hosted) = await PlayingAsync(page);
        if (!hosted.TellsSenders)
        {
            waiter.NotChecked(HostedPlayer.Silent);
            return;
        }
        Task ShouldAgreeAsync(Func<DeviceState, DeviceState, bool> agrees) =>
            tv.ShouldAsync(
                "tells its senders something else than it plays",
                "A status that agrees with its video",
                played => agrees(hosted.App.Told, played),
                describe: played => $"It says: {Describe(hosted.App.Told)}. Its video: {Describe(played)}"
            );

        // A change of state must be announced. The rest may wait until a sender asks.
        await ShouldAgreeAsync((told, played) => told.PlayerState == played.PlayerState);
        tv.Device.Remote.Press("GET_STATUS");
        await waiter.SettleAsync();
        await ShouldAgreeAsync(
            (told, played) =>
                told.PlayerState == played.PlayerState
                && told.PlaybackRate == played.PlaybackRate
                && (
                    played.IsLive
                    || told.HasAdBreaks
                    || (
                        IsNear(told.Position, played.Position)
                        && IsNear(told.Duration ?? played.Duration, played.Duration)
                    )
                )
        );
    }

    public async Task ShouldGiveTitleAsync(ReceiverTab page)
    {
        var (tv, hosted) = await PlayingAsync(page);
        if (!hosted.TellsSenders)
        {
            waiter.NotChecked(HostedPlayer.Silent);
            return;
        }
        var given = tv.Loads.LastOrDefault() is { } load ? Programme.MediaOf(load).Title() : null;
        var phone = phones.Add(tv.Device);
        await phone.JoinAsync();
        await waiter.SettleAsync();
        var status = phone
            .Received.Where(message => message.Type == "MEDIA_STATUS")
            .SelectMany(message => message.Json.Objects("status"))
            .ToList();
        phone.Leave();
        if (status.Exists(each => !string.IsNullOrWhiteSpace(each.Object("media").Title())))
            return;
        if (string.IsNullOrWhiteSpace(given))
        {
            waiter.NotChecked("No standard load gave the receiver a title, and it has none of its own.");
            return;
        }
        await waiter.FailAsync(
            new(
                "A second sender was not told the title",
                Waited: null,
                $"A status whose media has metadata with a title, such as \"{given}\"",
                Words.Lines(
                    status.TakeLast(1).Select(each => each.Object("media")?.ToWire() ?? "a status with no media")
                )
            )
            {
                Advice =
                    "Other phones in the room show what a status has in media.metadata. Keep that in the answer to GET_STATUS.",
                Subject = EventSource.Tv,
            }
        );
    }

    /// <summary>A time on the screen is taken for its clock if it tells the old position or the new one, from either end.</summary>
    public async Task ClockShouldFollowSeekAsync(ReceiverTab page)
    {
        var (tv, hosted) = await PlayingAsync(page);
        if (tv.State is not { Duration: { } length, IsLive: false, Position: var from } || length < 8 * Slack)
        {
            waiter.NotChecked("The programme is live or very short.");
            return;
        }
        var (target, clock) = (length * (from < length * 0.4 ? 0.7 : 0.15), Stopwatch.StartNew());
        await hosted.PressAsync(RemoteKey.Seek(target));
        await hosted.PaceAsync();
        IReadOnlyList<TimeSpan> times = [];
        bool Tells(TimeSpan position) =>
            times.Any(time =>
                new[] { time, length - time }.Any(told =>
                    told >= position - Slack && told <= position + Slack + clock.Elapsed
                )
            );
        var follows = await waiter.HappensSoonAsync(async () =>
        {
            var lines = page.Tab is { } tab ? await tab.GatherAsync<string>("wordsOnScreen") : [];
            times = [.. lines.SelectMany(Words.TimesIn).Where(time => (time - length).Duration().TotalSeconds > 1)];
            return Tells(target);
        });
        if (!follows && Tells(from))
        {
            await waiter.FailAsync(
                new(
                    "The receiver's clock did not follow a seek",
                    Waited: null,
                    $"{Words.Time(target)} on the screen",
                    $"{string.Join(" and ", times.Distinct().Select(Words.Time))} on the screen. {tv.State}"
                )
                {
                    Subject = EventSource.Tv,
                }
            );
        }
        if (!follows)
            waiter.NotChecked("The receiver draws no clock that can be read.");
    }

    private static bool IsNear(TimeSpan? one, TimeSpan? other) => (one - other)?.Duration() <= Slack;

    private static string Describe(DeviceState state) =>
        $"{state}{(state.Duration is { } length ? $" of {Words.Time(length)}" : "")}{(state.PlaybackRate == 1 ? "" : $", at {Words.Number(state.PlaybackRate)} times normal speed")}";

    private async Task<(DeviceHandle Tv, HostedPlayer Hosted)> PlayingAsync(ReceiverTab page)
    {
        var tv = devices.Named(
            (
                page.Peer as WebReceiver
                ?? throw new WrongStepException("A replayed receiver runs on no device, so it has no senders.")
            )
                .Session
                .Device
                .Name
        );
        await tv.ShouldAsync("has nothing to play", "Media loaded", state =>
            state.PlayerState != PlayerState.Idle && tv.Hosted is not null
        );
        return (tv, tv.Hosted!);
    }
}
