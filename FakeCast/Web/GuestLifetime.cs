using Microsoft.Extensions.Hosting;

namespace CastAcceptance.FakeCast;

/// <summary>Leaves Ctrl+C to whoever started a web server. The default lifetime would swallow it.</summary>
internal sealed class GuestLifetime : IHostLifetime
{
    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
