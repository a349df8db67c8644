using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>One of a trace's senders, joined to the default media receiver.</summary>
internal sealed class TraceSender(ITraceTransport transport)
{
    private const string SourceId = "sender-0";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private string transportId = "";

    public ITraceTransport Transport => transport;

    public async Task JoinAsync()
    {
        const string Connect = """{"type":"CONNECT"}""";
        await SendToPlatformAsync(CastNamespaces.Connection, Connect);
        await SendToPlatformAsync(CastNamespaces.Receiver, """{"type":"LAUNCH","requestId":1,"appId":"CC1AD845"}""");
        var status = (await CatchUpAsync()).Last(message => CastJson.TypeOf(message.Payload) == "RECEIVER_STATUS");
        transportId = CastJson
            .Parse(status.Payload)
            .Object("status")
            .Objects("applications")
            .Single()
            .Text("transportId")!;
        await transport.SendAsync(new(SourceId, transportId, CastNamespaces.Connection, Connect));
    }

    public Task SendAsync(string payload) =>
        transport.SendAsync(new(SourceId, transportId, CastNamespaces.Media, payload));

    public Task SendToPlatformAsync(string @namespace, string payload) =>
        transport.SendAsync(new(SourceId, CastMessage.PlatformId, @namespace, payload));

    /// <summary>Everything that has arrived. A device answers in order, so nothing older can follow the PONG.</summary>
    public async Task<List<CastMessage>> CatchUpAsync()
    {
        using var deadline = new CancellationTokenSource(Patience);
        await SendToPlatformAsync(CastNamespaces.Heartbeat, """{"type":"PING"}""");
        var arrived = new List<CastMessage>();
        while (
            await transport.ReceiveAsync(deadline.Token) is var message && CastJson.TypeOf(message.Payload) != "PONG"
        )
        {
            arrived.Add(message);
        }

        return arrived;
    }
}
