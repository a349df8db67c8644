using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>One device: what it was sent, and waits for its state that say why they failed.</summary>
internal sealed class DeviceHandle(FakeChromecast device, CastNetwork network, Waiter waiter, LatestAction action)
{
    private const int MostAds = 20;

    public FakeChromecast Device => device;

    public string Name => device.Name;

    public DeviceState State => device.State;

    public string SessionId =>
        State.App?.SessionId ?? throw new InvalidOperationException($"\"{Name}\" has no session.");

    /// <summary>What senders sent it, whether or not a fault kept that from arriving.</summary>
    public IEnumerable<JournalEntry> Sent =>
        network.Journal.Entries.Where(entry => entry.Boundary == Boundary.ToDevice && entry.Device == Name);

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
            .With(advise: state =>
                LoadAdvice(state)
                ?? (
                    !action.WasOnPage || Requests(requests).Any(entry => entry.Sequence > action.Sequence)
                        ? null
                        : $"No {requests[0]} request arrived. "
                            + $"Check that the page's {control} is connected to the cast session."
                )
            );

    /// <summary>
    /// Checks after the traffic has died down, so that a state which the page is about to undo does not pass.
    /// </summary>
    public Task ShouldAsync(Expectation<DeviceState> expectation) =>
        waiter.CheckAsync(
            expectation.With(look: async () =>
            {
                if (expectation.Holds(State))
                    await waiter.SettleAsync();
                return State;
            })
        );

    public async Task AwaitPlayingAsync(PlayerAllowances allowances)
    {
        bool IsLoaded(DeviceState state) =>
            state.PlayerState == PlayerState.Playing
            || (allowances.PausedLoad && state.PlayerState == PlayerState.Paused);
        await waiter.PrepareAsync(Expect("did not start playing", "Playing", IsLoaded, "player", "LOAD", "QUEUE_LOAD"));
        await waiter.SettleAsync();

        // A page that hands over paused fails the scenario about that. The others can still tell more.
        if (!await waiter.HappensSoonAsync(() => State.PlayerState != PlayerState.Paused))
            device.Remote.Play();
    }

    public async Task PlayOutAdsAsync()
    {
        for (var count = 0; count < MostAds && State.AdBreak is { } ad; count++)
            await network.AdvanceAsync(ad.Duration - ad.Position);
    }

    private static string? LoadAdvice(DeviceState state) =>
        state.LastLoadFailure is { } why ? $"The last load failed: {why}" : null;
}
