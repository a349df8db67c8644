using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

[Parallelizable(ParallelScope.All)]
public sealed class ReceiverTraceTests
{
    private static IEnumerable<string> Traces => ReceiverTrace.Names;

    [TestCaseSource(nameof(Traces))]
    public async Task The_device_answers_as_the_real_receiver_did(string name) =>
        string.Join('\n', await ReplayAsync(name)).Should().BeEmpty();

    [TestCaseSource(nameof(Traces))]
    public async Task The_device_answers_the_same_over_its_socket(string name)
    {
        await using var replayer = new TraceReplayer(new ReceiverTrace(name));
        using var port = CastPort.Open(replayer.Device);

        var differences = await replayer.RunAsync(async () =>
            new SocketTransport(await Castv2Client.ConnectAsync(port.EndPoint))
        );

        string.Join('\n', differences).Should().BeEmpty();
    }

    [Test]
    public async Task The_replay_notices_a_missing_message()
    {
        var differences = await ReplayAsync("stop", device =>
            device.Network.Faults.Drop(new("INVALID_REQUEST") { Once = true })
        );

        differences.Should().Contain(line => line.Contains("got nothing", StringComparison.Ordinal));
    }

    [Test]
    public async Task The_replay_notices_a_different_field()
    {
        var differences = await ReplayAsync("load-live", device =>
            device.Network.Media.Declare("http://media.test/60s-a.mp4", TimeSpan.FromSeconds(61))
        );

        differences
            .Should()
            .Contain(line => line.EndsWith("media.duration: recorded 60, got 61", StringComparison.Ordinal));
    }

    private static async Task<List<string>> ReplayAsync(string name, Action<FakeChromecast>? tamper = null)
    {
        await using var replayer = new TraceReplayer(new ReceiverTrace(name));
        tamper?.Invoke(replayer.Device);
        return await replayer.RunAsync(() => Task.FromResult<ITraceTransport>(new InProcessTransport(replayer.Device)));
    }
}
