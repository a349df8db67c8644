namespace CastAcceptance.Support;

/// <summary>Launches a receiver page from a phone, and says why if it does not start.</summary>
internal sealed class ReceiverLauncher(Phones phones, HostedReceivers receivers, Waiter waiter)
{
    private FakePhone Phone => phones.Current;

    /// <summary>Sends LAUNCH from a new phone, and returns the request's id. The answer is among the phone's messages.</summary>
    public int TryToLaunch(FakeChromecast device, string appId) =>
        phones.Add(device).Post(CastNamespaces.Receiver, new() { ["type"] = "LAUNCH", ["appId"] = appId });

    /// <param name="mayStopRun">Whether trouble that is not the receiver's own means that the run cannot test.</param>
    public async Task LaunchAsync(FakeChromecast device, string appId, bool mayStopRun = false)
    {
        var (earlier, watch) = (receivers.All.Count, new StartWatch());
        var requestId = TryToLaunch(device, appId);
        StartTrouble? trouble = null;
        await waiter.UntilAsync(
            new Expectation<PhoneMessage?>($"\"{device.Name}\" did not launch \"{appId}\"", "The app, ready")
            {
                Look = async () =>
                {
                    var answer = Phone.Received.FirstOrDefault(each => each.Json.Integer("requestId") == requestId);
                    if (answer?.Type != "RECEIVER_STATUS")
                    {
                        trouble = await watch.LookAsync(
                            receivers.All.Skip(earlier).LastOrDefault(),
                            answer is not null
                        );
                    }
                    return trouble is { IsItsOwn: false } && mayStopRun
                        ? throw new SetupException($"{trouble.Cause} {trouble.Advice}")
                        : answer;
                },
                Holds = answer => answer?.Type == "RECEIVER_STATUS",

                // The device is about to say so itself of a page that could not be opened.
                GivesUp = answer =>
                    answer is not null || (trouble is not null && receivers.All[^1].OpenProblem is null),
                Describe = answer => answer is null ? "no answer" : MessageSummary.Of(answer.Type, answer.Text),
                Diagnose = _ => trouble is null ? null : new(trouble.Cause, trouble.Advice),
            },
            receivers.ReadyLimit + TimeSpan.FromSeconds(1)
        );
    }

    public Task JoinAsync() => Phone.JoinAsync();
}
