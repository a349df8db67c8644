namespace CastAcceptance.Support;

/// <summary>One device: what it was sent, and waits for its state that say why they failed.</summary>
internal sealed class DeviceHandle(FakeChromecast device, CastNetwork network, Waiter waiter, LatestAction action)
{
    private const int MostAds = 20;

    public static Cause LoadedPaused { get; } =
        new(
            "The page loaded the programme paused, and never started it.",
            "A page that was playing should load with autoplay, or play once the load has ended."
        );

    public FakeChromecast Device => device;

    public string Name => device.Name;

    public DeviceState State => device.State;

    public string SessionId =>
        State.App?.SessionId ?? throw new InvalidOperationException($"\"{Name}\" has no session.");

    /// <summary>What senders sent it, whether or not a fault kept that from arriving.</summary>
    public IEnumerable<JournalEntry> Sent =>
        network.Journal.Entries.Where(entry => entry.Boundary == Boundary.ToDevice && entry.Device == Name);

    /// <summary>The part of that which arrived.</summary>
    public IEnumerable<JournalEntry> Delivered => Sent.Where(entry => entry.Fault is null or FaultEffect.Released);

    public IEnumerable<JournalEntry> Loads => Requests("LOAD", "QUEUE_LOAD");

    public IEnumerable<JournalEntry> Requests(params string[] types) =>
        Sent.Where(entry =>
            entry.Fault != FaultEffect.Released && types.Contains(entry.Type, StringComparer.OrdinalIgnoreCase)
        );

    public Expectation<DeviceState> Expect(string failure, string expected, Func<DeviceState, bool> holds) =>
        new($"\"{Name}\" {failure}", expected)
        {
            Look = () => Task.FromResult(State),
            Holds = holds,
            Advise = LoadAdvice,
        };

    /// <summary>The same, advising on a control of the page if the request that it should send never came.</summary>
    public Expectation<DeviceState> Expect(
        string failure,
        string expected,
        Func<DeviceState, bool> holds,
        string control,
        params string[] requests
    ) =>
        Expect(failure, expected, holds)
            .With(
                advise: state =>
                    LoadAdvice(state)
                    ?? (
                        !action.WasOnPage || Requests(requests).Any(entry => entry.Sequence > action.Sequence)
                            ? null
                            : $"No {requests[0]} request arrived. "
                                + $"Check that the page's {control} is connected to the cast session."
                    ),
                diagnose: state => requests.Contains("LOAD") ? LoadCause(state) : null
            );

    /// <summary>Expects it to play. If it was loaded paused and left so, that is the cause.</summary>
    public Expectation<DeviceState> ExpectPlaying(string failure, Func<DeviceState, bool> holds) =>
        Expect(failure, "Playing", holds, "play control", "PLAY", "LOAD", "QUEUE_LOAD")
            .With(diagnose: state =>
                LoadCause(state)
                ?? (
                    state.PlayerState == PlayerState.Paused
                    && Loads.LastOrDefault() is { } load
                    && CastJson.Parse(load.Payload!).Flag("autoplay") == false
                    && !Requests("PLAY", "PAUSE").Any()
                        ? LoadedPaused
                        : null
                )
            );

    /// <summary>Checks after the traffic has died down, so that a state which the page is about to undo does not pass.</summary>
    public Task ShouldAsync(Expectation<DeviceState> expectation)
    {
        var heldBefore = false;
        return waiter.CheckAsync(
            expectation.With(
                look: async () =>
                {
                    heldBefore = expectation.Holds(State);
                    if (heldBefore)
                        await waiter.SettleAsync();
                    return State;
                },
                holds: state => heldBefore && expectation.Holds(state)
            )
        );
    }

    public async Task AwaitPlayingAsync(bool mayLoadPaused)
    {
        await waiter.PrepareAsync(
            ExpectPlaying("did not start playing", state =>
                state.PlayerState == PlayerState.Playing || (mayLoadPaused && state.PlayerState == PlayerState.Paused)
            )
        );
        await waiter.SettleAsync();
    }

    public async Task PlayOutAdsAsync()
    {
        for (var count = 0; count < MostAds && State.AdBreak is { } ad; count++)
            await network.AdvanceAsync(ad.Duration - ad.Position);
    }

    private static string? LoadAdvice(DeviceState state) =>
        state.LastLoadFailure is { } why ? $"The last load failed: {why}" : null;

    private Cause? LoadCause(DeviceState state)
    {
        if (LoadAdvice(state) is { } failure)
            return new(Words.OneLine(failure));
        var traffic = new CastTraffic(network.Journal);
        if (state.App is null && !action.WasOnPage && traffic.HasStoppedSession)
        {
            return new(
                "The page stopped the session.",
                "Unless the viewer asked for that, look for a call of endCurrentSession, such as one on SESSION_RESUMED."
            );
        }

        if (Loads.Any() || !Requests("LAUNCH").Any() || state.App is null)
            return null;
        return new(
            "The page connected to the TV, and never sent a LOAD.",
            traffic.CustomChannels is [var channel, ..]
                ? $"It sent a message on {channel}. If that is how it has a receiver of its own play, "
                    + $"add this line to the profile: \"ownProtocol\": \"{channel}\""
                : "Call loadMedia once the session has started."
        );
    }
}
