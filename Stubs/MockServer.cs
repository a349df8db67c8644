using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using WireMock;
using WireMock.Admin.Mappings;
using WireMock.Logging;
using WireMock.RequestBuilders;
using WireMock.ResponseBuilders;
using WireMock.Server;
using WireMock.Settings;

namespace CastAcceptance.Stubs;

/// <summary>WireMock on loopback, made to see each request under its production URL.</summary>
internal sealed class MockServer : IDisposable
{
    private const string OriginHeader = "X-Stubbed-Origin";
    private const string UnmatchedHeader = "X-Stub-Unmatched";

    private readonly WireMockServer server;
    private readonly HttpClient client = new(
        new SocketsHttpHandler
        {
            UseProxy = false,
            UseCookies = false,
            AllowAutoRedirect = false,
        }
    )
    {
        Timeout = Timeout.InfiniteTimeSpan,
    };

    private readonly HashSet<Guid> permanent;

    // WireMock prefers the lowest number, so counting down lets later stubs win.
    private int priority = 1_000_000_000;

    static MockServer() => WireMockStart.Lighten();

    public MockServer(IEnumerable<(string Url, int Status, StubBody Body)> defaults)
    {
        server = WireMockServer.Start(
            new WireMockServerSettings
            {
                Urls = ["http://127.0.0.1:0"],
                Logger = new WireMockNullLogger(),
                StartTimeout = 60_000,
                AllowBodyForAllHttpMethods = true,
                PreWireMockMiddlewareInit = app => ((IApplicationBuilder)app).Use(RestoreOrigin),
            }
        );
        server
            .Given(Request.Create().WithUrl(_ => true))
            .AtPriority(priority)
            .RespondWith(
                Response
                    .Create()
                    .WithStatusCode(404)
                    .WithHeader(UnmatchedHeader, "true")
                    .WithBody("No stub matches this request.")
            );
        foreach (var (url, status, body) in defaults)
            Answer(new UrlPattern(url, "GET"), status, body);
        permanent = [.. server.Mappings.Select(mapping => mapping.Guid)];
    }

    public void Answer(UrlPattern pattern, int status, StubBody body)
    {
        var request = Request.Create().WithUrl(url => pattern.Matches(new Uri(url)));
        var response = Response.Create().WithStatusCode(status).WithHeader("Content-Type", body.ContentType);
        server
            .Given(pattern.Methods is { } methods ? request.UsingMethod(methods) : request)
            .AtPriority(--priority)
            .RespondWith(body.Bytes.Length > 0 ? response.WithBody(body.Bytes) : response);
    }

    /// <summary>Adds mappings above all earlier stubs, keeping their own order of priority.</summary>
    public IEnumerable<IMapping> Add(IReadOnlyList<MappingModel> models)
    {
        foreach (
            var equals in models.GroupBy(model => model.Priority ?? 0).OrderByDescending(group => group.Key).ToList()
        )
        {
            priority--;
            foreach (var model in equals)
                (model.Priority, model.Guid) = (priority, Guid.NewGuid());
        }

        server.WithMapping([.. models]);
        return server.Mappings.IntersectBy(models.Select(model => model.Guid!.Value), mapping => mapping.Guid).ToList();
    }

    public async Task<(HttpResponseMessage Response, bool Matched)> SendAsync(
        HttpRequestMessage request,
        byte[] body,
        CancellationToken cancellation
    )
    {
        var url = request.RequestUri!;
        using var local = new HttpRequestMessage(request.Method, server.Url + url.PathAndQuery);
        foreach (var (name, values) in request.Headers.NonValidated)
            local.Headers.TryAddWithoutValidation(name, values);
        local.Headers.Host = null;
        local.Headers.Add(OriginHeader, new UriBuilder(url.Scheme, url.IdnHost, url.Port).ToString());
        if (request.Content is not null)
        {
            local.Content = new ByteArrayContent(body);
            foreach (var (name, values) in request.Content.Headers.NonValidated)
                local.Content.Headers.TryAddWithoutValidation(name, values);
            local.Content.Headers.ContentLength = body.Length;
        }

        var response = await client.SendAsync(local, cancellation).ConfigureAwait(false);
        response.RequestMessage = request;

        // The body is whole by now, and a browser would cache what a later scenario stubs differently.
        response.Headers.TransferEncoding.Clear();
        response.Headers.CacheControl ??= new() { NoStore = true };
        return (response, !response.Headers.Remove(UnmatchedHeader));
    }

    public void Reset()
    {
        foreach (var mapping in server.Mappings.Where(mapping => !permanent.Contains(mapping.Guid)))
            server.DeleteMapping(mapping.Guid);
        server.ResetScenarios();
        server.ResetLogEntries();
    }

    public void Dispose()
    {
        client.Dispose();
        server.Stop();
        server.Dispose();
    }

    private static Task RestoreOrigin(HttpContext context, RequestDelegate next)
    {
        if (
            context.Request.Headers.Remove(OriginHeader, out var header)
            && Uri.TryCreate(header, UriKind.Absolute, out var origin)
        )
        {
            context.Request.Scheme = origin.Scheme;
            context.Request.Host = new HostString(origin.Authority);
        }

        return next(context);
    }
}
