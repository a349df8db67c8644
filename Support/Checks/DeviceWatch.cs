using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Waits for a device to reach a state, and says why it did not.</summary>
internal sealed class DeviceWatch(CastScenario scenario, FakeChromecast device)
{
    public CastScenario Scenario => scenario;

    public FakeChromecast Device => device;

    public string SessionId => device.State.App?.SessionId ?? throw new InvalidOperationException($"\"{device.Name}\" has no session.");

    public Expectation<DeviceState> Expect(string failure, string expected, Func<DeviceState, bool> holds) => Expect(device, failure, expected, holds);

    public static Expectation<DeviceState> Expect(FakeChromecast device, string failure, string expected, Func<DeviceState, bool> holds) => new($"\"{device.Name}\" {failure}", expected)
    {
        Look = () => Task.FromResult(device.State),
        Holds = holds,
        Describe = state => state.ToString(),
        Advise = state => state.LastLoadFailure is { } why ? $"The last load failed: {why}" : null,
    };

    /// <summary>The same, advising on a control of the page if the request that it should send never came.</summary>
    public Expectation<DeviceState> Expect(string failure, string expected, Func<DeviceState, bool> holds, string control, params string[] requests)
    {
        var plain = Expect(failure, expected, holds);
        return plain with
        {
            Advise = state => plain.Advise!(state) ?? (!scenario.ViewerActedLast || Requests(requests).Any(entry => entry.Sequence > scenario.LastAction)
                ? null
                : $"No {requests[0]} request arrived. Check that the page's {control} is connected to the cast session."),
        };
    }

    /// <summary>Checks after the traffic has died down, so that a state which the page is about to undo does not pass.</summary>
    public async Task ShouldAsync(Expectation<DeviceState> expectation)
    {
        await scenario.Waiter.CheckAsync(expectation with
        {
            Look = async () =>
            {
                if (expectation.Holds(device.State)) await scenario.SettleAsync();
                return device.State;
            },
        });
    }

    public IEnumerable<JournalEntry> Requests(params string[] types) => scenario.Network.Journal.Entries.Where(
        entry => entry is { Boundary: Boundary.ToDevice, Fault: not FaultEffect.Released } && entry.Device == device.Name
            && types.Contains(entry.Type, StringComparer.OrdinalIgnoreCase));
}
