using System.Threading.Channels;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

internal sealed class InProcessTransport : ITraceTransport
{
    private readonly Channel<CastMessage> inbox = Channel.CreateUnbounded<CastMessage>();
    private readonly CastLink link;

    public InProcessTransport(FakeChromecast device) =>
        link = device.Connect("replay", message => inbox.Writer.TryWrite(message), () => inbox.Writer.Complete());

    public Task SendAsync(CastMessage message)
    {
        link.Send(message);
        return Task.CompletedTask;
    }

    public Task<CastMessage> ReceiveAsync(CancellationToken cancellation) =>
        inbox.Reader.ReadAsync(cancellation).AsTask();

    public ValueTask DisposeAsync()
    {
        link.Dispose();
        return ValueTask.CompletedTask;
    }
}
