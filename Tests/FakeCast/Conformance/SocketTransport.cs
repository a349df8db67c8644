using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

internal sealed class SocketTransport(Castv2Client client) : ITraceTransport
{
    public Task SendAsync(CastMessage message) => client.SendAsync(message);

    public Task<CastMessage> ReceiveAsync(CancellationToken cancellation) => client.ReceiveAsync(cancellation);

    public ValueTask DisposeAsync() => client.DisposeAsync();
}
