using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>One sender's connection to the device under replay.</summary>
internal interface ITraceTransport : IAsyncDisposable
{
    Task SendAsync(CastMessage message);

    Task<CastMessage> ReceiveAsync(CancellationToken cancellation);
}
