namespace CastAcceptance.Support;

/// <summary>The control of the page that should lead to a state, and the requests that it may send for that.</summary>
internal sealed record SentBy(string Control, params string[] Requests);

/// <summary>One device: what it was sent, and waits for its state that say why they failed. Its checks are in Checks/.</summary>
internal sealed class DeviceHandle(FakeChromecast device, Waiter waiter, LatestAction action, Tolerance tolerance)
{
    private const int MostAds = 20;

    public static SentBy PlayControl { get; } = new("play control", "PLAY", "LOAD", "QUEUE_LOAD");

    public static SentBy Loading { get; } = new("player", "LOAD", "QUEUE_LOAD");

    public static Cause LoadedPaused { get; } =
        new(
            "The page loaded the programme paused, and never started it.",
            "A page that was playing should load with autoplay, or play once the load has ended."
        );

    public FakeChromecast Device => device;

    public Waiter Waiter => waiter;

    public Tolerance Tolerance => tolerance;

    public string Name => device.Name;

    public DeviceState State => device.State;

    /// <summary>Null unless it runs a team's own receiver.</summary>
    public HostedPlayer? Hosted => HostedPlayer.On(device);

    public ITvPlayer Player => Hosted ?? (ITvPlayer)new SimulatedPlayer(this);

    public string SessionId => State.App?.SessionId ?? throw new ActionRefusedException($"\"{Name}\" has no session.");

    /// <summary>What senders sent it, whether or not a fault kept that from arriving.</summary>
    public IEnumerable<JournalEntry> Sent =>
        device.Network.Journal.Entries.Where(entry => entry.Boundary == Boundary.ToDevice && entry.Device == Name);

    /// <summary>The part of that which arrived.</summary>
    public IEnumerable<JournalEntry> Delivered => Sent.Where(entry => entry.Fault is null or FaultEffect.Released);

    public IEnumerable<JournalEntry> Loads => Requests("LOAD", "QUEUE_LOAD");

    public IEnumerable<JournalEntry> LoadsOfSession =>
        Loads.Where(load => load.Sequence > Requests("LAUNCH").LastOrDefault()?.Sequence);

    /// <summary>What senders have told its app to do, on whichever channel.</summary>
    public IEnumerable<JournalEntry> Orders =>
        Sent.Where(entry =>
            entry.Namespace == CastNamespaces.Media
                ? entry.Type != "GET_STATUS"
                : entry.Namespace?.StartsWith(CastNamespaces.Google, StringComparison.Ordinal) == false
        );

    /// <summary>Whether a programme has been sent to it in any protocol, as far as that shows.</summary>
    public bool HasBeenSentMedia => Loads.Any() || Hosted?.Media.Main is { HasMetadata: true } or { Error: not null };

    public IEnumerable<JournalEntry> Requests(params string[] types) =>
        Sent.Where(entry =>
            entry.Fault != FaultEffect.Released && types.Contains(entry.Type, StringComparer.OrdinalIgnoreCase)
        );

    /// <summary>Checks after the traffic has died down, so that a state which the page is about to undo does not pass.</summary>
    /// <param name="sentBy">The failure advises on this control if its request never came.</param>
    /// <param name="givesUp">Whether a state shows that waiting is pointless. <see cref="AtOnce"/> looks only once.</param>
    public Task<DeviceState> ShouldAsync(
        string failure,
        string expected,
        Func<DeviceState, bool> holds,
        SentBy? sentBy = null,
        Func<DeviceState, string>? describe = null,
        Func<DeviceState, string?>? advise = null,
        Func<DeviceState, bool>? givesUp = null
    )
    {
        var heldBefore = false;
        return waiter.CheckAsync(
            new Expectation<DeviceState>($"\"{Name}\" {failure}", expected)
            {
                Look = async () =>
                {
                    if (heldBefore = holds(State))
                        await (Hosted?.CatchUpAsync() ?? waiter.SettleAsync());
                    return State;
                },
                Holds = state => heldBefore && holds(state),
                Describe = describe ?? (state => $"{state}"),
                Advise = state => Advise(state, sentBy) ?? advise?.Invoke(state),
                Diagnose = state => Diagnose(state, sentBy),
                GivesUp = givesUp,
                Subject = EventSource.Tv,
            }
        );
    }

    public static bool AtOnce(DeviceState state) => true;

    /// <summary>Waits for what an action needs.</summary>
    public Task AwaitAsync(string failure, string expected, Func<DeviceState, bool> holds, SentBy? sentBy = null) =>
        waiter.PrepareAsync(
            new Expectation<DeviceState>($"\"{Name}\" {failure}", expected)
            {
                Look = () => Task.FromResult(State),
                Holds = holds,
                Advise = state => Advise(state, sentBy),
                Diagnose = state => Diagnose(state, sentBy),
                Subject = EventSource.Tv,
            }
        );

    public async Task AwaitPlayingAsync(bool mayLoadPaused)
    {
        bool HasStarted(DeviceState tv) =>
            tv.PlayerState == PlayerState.Playing || (mayLoadPaused && tv.PlayerState == PlayerState.Paused);
        await AwaitAsync("did not start playing", "Playing", HasStarted, PlayControl);
        await (Hosted?.CatchUpAsync() ?? waiter.SettleAsync());
    }

    /// <summary>Gives a load the time to end, and waits until senders have been told how it did.</summary>
    public async Task AwaitRestAsync()
    {
        await waiter.HappensSoonAsync(() => State.PlayerState is PlayerState.Playing or PlayerState.Paused);
        await Player.CatchUpAsync();
    }

    public async Task PlayOutAdsAsync()
    {
        for (var count = 0; count < MostAds && Player.AdLeft is { } left; count++)
        {
            await PassAsync(left);
            if (Hosted is not null)
                await AwaitRestAsync();
        }
    }

    /// <summary>Lets time pass on the network, and on this TV's receiver if it has one.</summary>
    /// <inheritdoc cref="ITvPlayer.PassAsync" path="/param"/>
    public async Task PassAsync(TimeSpan time, Func<TimeSpan, Task>? alongside = null)
    {
        await device.Network.AdvanceAsync(time);
        await Player.PassAsync(time, alongside);
    }

    private static string? LoadAdvice(DeviceState state) =>
        state.LastLoadFailure is { } why ? $"The last load failed: {why}" : null;

    private string? Advise(DeviceState state, SentBy? sentBy) =>
        LoadAdvice(state)
        ?? (
            sentBy == PlayControl && action.Control == PlayerControl.Seek && state.PlayerState == PlayerState.Paused
                ? "The seek left the TV paused. Check the request's resumeState, and that a pause while seeking is undone."
                : null
        )
        ?? (
            sentBy is var (control, requests)
            && action.WasOnPage
            && Hosted is null
            && !Requests(requests).Any(entry => entry.Sequence > action.Sequence)
                ? $"No {requests[0]} request arrived. Check that the page's {control} is connected to the cast session."
                : null
        );

    private Cause? Diagnose(DeviceState state, SentBy? sentBy)
    {
        if (sentBy?.Requests.Contains("LOAD") != true)
            return null;
        if (LoadAdvice(state) is { } failure)
            return new(Words.OneLine(failure));
        var traffic = new CastTraffic(device.Network.Journal);
        if (state.App is null && !action.WasOnPage && traffic.HasStoppedSession)
        {
            return new(
                "The page stopped the session.",
                "Unless the viewer asked for that, look for a call of endCurrentSession, such as one on SESSION_RESUMED."
            );
        }

        var wasLeftPaused =
            state.PlayerState == PlayerState.Paused
            && Loads.LastOrDefault() is { } load
            && CastJson.Parse(load.Payload!).Flag("autoplay") == false
            && !Requests("PLAY", "PAUSE").Any();
        if (wasLeftPaused && sentBy == PlayControl)
            return LoadedPaused;
        if (Loads.Any() || !Requests("LAUNCH").Any() || state.App is null)
            return null;
        if (Hosted is not null)
        {
            return state.PlayerState == PlayerState.Idle && !HasBeenSentMedia && Orders.Any()
                ? new("The receiver got the page's messages, and played nothing.")
                : null;
        }
        return new(
            "The page connected to the TV, and never sent a LOAD.",
            traffic.CustomChannels is [var channel, ..]
                ? $"It sent a message on {channel}. If that is how it has a receiver of its own play, give that receiver's address with -Receiver."
                : "Call loadMedia once the session has started."
        );
    }
}
