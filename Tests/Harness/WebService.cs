using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace CastAcceptance.Tests;

/// <summary>Stands for the ping service, a status API and a page's server, on loopback.</summary>
internal sealed class WebService : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly ConcurrentQueue<string> requests = new();

    public WebService()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        app = builder.Build();
        app.Run(async context =>
        {
            requests.Enqueue(context.Request.Path + context.Request.QueryString);
            await (await Answer(context)).ExecuteAsync(context);
        });
        app.StartAsync().GetAwaiter().GetResult();
    }

    public string Url => app.Urls.Single();

    public IReadOnlyList<string> Requests => [.. requests];

    public Func<HttpContext, Task<IResult>> Answer { get; set; } = _ => Task.FromResult(Results.Ok());

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
