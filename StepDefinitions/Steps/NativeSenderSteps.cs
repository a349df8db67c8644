namespace CastAcceptance.StepDefinitions;

/// <summary>Senders that reach a device through its CASTV2 port.</summary>
[Binding]
internal sealed class NativeSenderSteps(CastScenario scenario)
{
    [When("a native sender pauses {device} through its CASTV2 port")]
    public async Task Pause(DeviceWatch tv)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(scenario.Run.Settings.Waiting.ActionSeconds));
        using var port = CastPort.Open(tv.Device);
        await using var sender = await Castv2Client.ConnectAsync(port.EndPoint, patience.Token);
        var app = await sender.JoinAsync(new() { ["type"] = "GET_STATUS" }, patience.Token);
        var mediaSessionId = tv.Device.State.MediaSessionId ?? throw new InvalidOperationException($"\"{tv.Device.Name}\" has no media to pause.");
        await sender.RequestAsync(app, CastNamespaces.Media, new() { ["type"] = "PAUSE", ["mediaSessionId"] = mediaSessionId }, patience.Token);
    }
}
