namespace CastAcceptance.Support;

/// <summary>
/// A hosted receiver as the TV's player. A key goes over the standard media channel where the receiver really obeys that,
/// and otherwise to its main media element.
/// </summary>
internal sealed class HostedPlayer(WebReceiver app, ReceiverTab page, PlayerUnderTest player, Waiter waiter)
    : ITvPlayer,
        IPageMedia
{
    public const string Silent = "The receiver tells senders nothing on the standard media channel.";

    private const int MostPaces = 4;
    private const double LastSeconds = 0.3;
    private static readonly TimeSpan InStep = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan PartOfAnAd = TimeSpan.FromSeconds(2);

    private readonly HashSet<string> unheeded = [];

    public WebReceiver App => app;

    public ReceiverTab Page => page;

    public PlayedMedia Media { get; } = new(app, page.Label, player);

    /// <summary>Whether it describes its media on the standard channel, as other senders need.</summary>
    public bool TellsSenders => app.Media.HasSpoken;

    /// <summary>Whether it may yet say that it is ready. One that has thrown is not waited for.</summary>
    public bool IsStarting => !app.HasStarted && page.Log.Exceptions is [];

    public Programme Programme =>
        StreamAddress.Of(Media.Main?.Stream) is { } address
            ? new(null, address, null, null, null)
            : Programme.On(State) with
            {
                ContentUrl = null,
                CustomData = $"{Media.Main?.Duration:0}",
            };

    public int Starts => Media.Begun.Count(media => !IsPreRoll(media));

    public TimeSpan? AdLeft =>
        State.AdBreak is { } ad ? (ad.Duration - ad.Position is var left && left > PartOfAnAd ? left : PartOfAnAd)
        : Media.Main is { IsRunning: true } main && IsPreRoll(main)
            ? TimeSpan.FromSeconds(main.Duration!.Value - main.Position + LastSeconds)
        : null;

    private DeviceState State => app.Session.Device.State;

    /// <summary>Null unless the device runs a hosted page, or is starting one.</summary>
    public static HostedPlayer? On(FakeChromecast device) =>
        (device.Platform.Session?.App as WebReceiver)?.Played as HostedPlayer;

    public DeviceState Correct(DeviceState told) => Media.Correct(told);

    public IEnumerable<PlayerState> StatesSince(long sequence) => Media.StatesSince(sequence);

    public async Task PressAsync(RemoteKey key)
    {
        await RequireMediaAsync();
        if (key == RemoteKey.Play)
            await ControlAsync("endStall");
        bool HasWorked() => key.HasWorked?.Invoke(State) != false;
        var usesChannel = app.HasMedia && !unheeded.Contains(key.Type);
        if (usesChannel)
        {
            app.Session.Device.Remote.Press(key.Type, key.Fields);
            await waiter.SettleAsync();
        }
        if (!usesChannel || !await waiter.HappensSoonAsync(HasWorked))
        {
            if (key.OnElement is var (action, value))
            {
                unheeded.Add(key.Type);
                await ControlAsync(action, value);
                await waiter.HappensSoonAsync(HasWorked);
            }
            else if (!usesChannel)
            {
                throw Cannot($"it takes no standard {key.Type}, and its media element has nothing like that");
            }
        }
        await waiter.HappensSoonAsync(() => Media.Main is not { IsLoading: true });
        await CatchUpAsync();
    }

    public async Task ForceAsync(PlayerState state, IdleReason? reason = null)
    {
        await (
            (state, reason) switch
            {
                (PlayerState.Playing or PlayerState.Buffering, _) => PressAsync(RemoteKey.Play),
                (PlayerState.Paused, _) => PressAsync(RemoteKey.Pause),
                (_, IdleReason.Finished) => FinishAsync(),
                (_, null or IdleReason.Cancelled) => PressAsync(RemoteKey.Stop),
                _ => throw Cannot($"nothing makes it go idle with the reason {reason.Value.ToWire()}"),
            }
        );
        if (state != PlayerState.Buffering)
            return;
        await ControlAsync("stall");

        await CatchUpAsync();
    }

    public async Task FinishAsync()
    {
        var main = await RequireMediaAsync();
        var end = State.Duration?.TotalSeconds ?? throw Cannot("a live stream has no end");
        await ControlAsync("seek", end - LastSeconds);
        await ControlAsync("play");
        await waiter.HappensAsync(() =>
            Media.Main is not { Ended: false, Error: null } now
            || (now.Id, now.Loads) != (main.Id, main.Loads)
            || now.Position < end / 2
            || State.PlayerState == PlayerState.Idle
        );
        await CatchUpAsync();
    }

    public async Task PassAsync(TimeSpan time, Func<TimeSpan, Task>? alongside = null)
    {
        if (page.Tab is not { } tab)
            return;
        var step = alongside is null ? time : InStep;
        for (var left = time; left > TimeSpan.Zero && !app.Stopped.IsCompleted; left -= step)
        {
            var part = left < step ? left : step;
            await (alongside?.Invoke(part) ?? Task.CompletedTask);
            await waiter.SettleAsync();
            await Task.WhenAll(tab.Frames.Select(frame => new ReceiverClock(tab, frame, app, waiter).PassAsync(part)));
        }
        await tab.RunInEachFrameAsync("arrive", true);
        await ReadAgainAsync();
        // A page sends no status merely because time has passed.
        app.Session.Device.Network.Dispatcher.Invoke(() =>
        {
            if (!app.Stopped.IsCompleted && app.Told.PlayerState == PlayerState.Playing)
                app.Press(new() { ["type"] = "GET_STATUS", ["requestId"] = 0 });
        });
        await CatchUpAsync();
    }

    /// <summary>
    /// Gives its timers a viewer's pace, since some receivers report only on one. Google's SDK reports at once, and
    /// would take media that has not moved meanwhile for a stall.
    /// </summary>
    public Task PaceAsync() =>
        TellsSenders && State.PlayerState == PlayerState.Playing ? Task.CompletedTask : SkipAsync();

    public async Task CatchUpAsync()
    {
        bool Agrees() =>
            app.Stopped.IsCompleted
            || !(TellsSenders || app.Told.IsLoading)
            || app.Told.PlayerState == State.PlayerState;
        var paces = 0;
        bool IsWaiting() => !Agrees() || State.PlayerState == PlayerState.Buffering;
        // Players notice only on a timer that buffering has begun or ended.
        await waiter.HappensSoonAsync(async () =>
        {
            await waiter.SettleAsync();
            if (IsWaiting() && paces++ < MostPaces)
            {
                await SkipAsync();
                await waiter.SettleAsync();
            }
            return paces < MostPaces ? !IsWaiting() : Agrees();
        });
    }

    // A receiver need not say that what it plays first is an ad.
    private bool IsPreRoll(LocalMedia media) =>
        media.Duration <= PreRoll.UsualLongestAd && 2 * media.Duration < player.Abilities.OwnLength;

    private Task SkipAsync() =>
        page.Tab?.RunInEachFrameAsync("skip", PageClock.Pace.TotalMilliseconds) ?? Task.CompletedTask;

    private Exception Cannot(string why) => waiter.Skip($"This cannot be done on the {page.Label}: {why}.");

    private async Task<LocalMedia> RequireMediaAsync()
    {
        await waiter.HappensSoonAsync(() => !State.IsLoading);
        return State.PlayerState != PlayerState.Idle && Media.Main is { } main
            ? main
            : throw new ActionRefusedException(
                $"\"{app.Session.Device.Name}\" has no media to control. Its state: {State}."
            );
    }

    private async Task ControlAsync(string action, object? value = null)
    {
        if (page.Tab is { } tab && Media.Main is { } main)
        {
            await tab.RunInEachFrameAsync(
                "control",
                new
                {
                    main.Id,
                    action,
                    value,
                }
            );
        }
        await ReadAgainAsync();
    }

    private async Task ReadAgainAsync()
    {
        await (page.Tab?.RunInEachFrameAsync("reportMedia", true) ?? Task.CompletedTask);
        await waiter.SettleAsync();
    }
}
