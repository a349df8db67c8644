using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using WireMock;
using WireMock.Admin.Mappings;
using WireMock.Logging;
using WireMock.Matchers;
using WireMock.RequestBuilders;
using WireMock.ResponseBuilders;
using WireMock.Server;
using WireMock.Settings;

namespace CastAcceptance.Stubs;

/// <summary>WireMock on loopback, made to see each request under its production URL.</summary>
internal sealed class MockServer : IDisposable
{
    private const string OriginHeader = "X-Stubbed-Origin";
    private const string ReloadSetting = "DOTNET_hostBuilder__reloadConfigOnChange";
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

    private readonly Guid lastResort = Guid.NewGuid();

    // WireMock prefers the lowest number, so counting down lets later stubs win.
    private int priority = 1_000_000_000;

    public MockServer()
    {
        // Its host would watch every folder below the current one for a changed appsettings.json.
        Environment.SetEnvironmentVariable(ReloadSetting, Environment.GetEnvironmentVariable(ReloadSetting) ?? "false");
        server = WireMockServer.Start(
            new WireMockServerSettings
            {
                Urls = ["http://127.0.0.1:0"],
                Logger = new WireMockNullLogger(),
                StartTimeout = 60_000,
                AllowBodyForAllHttpMethods = true,
                CustomMatcherMappings = new Dictionary<string, Func<MatcherModel, IMatcher>>
                {
                    [JavaMatcher.Kind] = model => new JavaMatcher(model),
                },
                PreWireMockMiddlewareInit = app => ((IApplicationBuilder)app).Use(RestoreOrigin),
            }
        );
        server
            .Given(Request.Create().WithUrl(_ => true))
            .AtPriority(priority)
            .WithGuid(lastResort)
            .RespondWith(Response.Create().WithHeader(UnmatchedHeader, "true"));

        // WireMock's first answer takes seconds on a busy machine, and a page would take that for a slow API.
        client.Send(new(HttpMethod.Get, server.Url)).Dispose();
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
        var ranks = models.GroupBy(model => model.Priority ?? 0).OrderByDescending(group => group.Key).ToList();
        foreach (var equals in ranks)
        {
            priority--;
            foreach (var model in equals)
                (model.Priority, model.Guid) = (priority, Guid.NewGuid());
        }

        server.WithMapping([.. models]);
        return server.Mappings.IntersectBy(models.Select(model => model.Guid!.Value), mapping => mapping.Guid).ToList();
    }

    /// <summary>Null if no stub matches.</summary>
    public async Task<HttpResponseMessage?> SendAsync(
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
        local.Headers.Add(JavaMatcher.TargetHeader, WrittenUrl.Target(url));
        if (request.Content is not null)
        {
            local.Content = new ByteArrayContent(body);
            foreach (var (name, values) in request.Content.Headers.NonValidated)
                local.Content.Headers.TryAddWithoutValidation(name, values);
            local.Content.Headers.ContentLength = body.Length;
        }

        var response = await client.SendAsync(local, cancellation).ConfigureAwait(false);

        // The body is whole by now.
        response.Headers.TransferEncoding.Clear();
        return response.Headers.Contains(UnmatchedHeader) ? null : response;
    }

    public void Reset()
    {
        foreach (var mapping in server.Mappings.Where(mapping => mapping.Guid != lastResort))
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
        var request = context.Request;
        if (request.Headers.Remove(OriginHeader, out var header) && WebOrigin.AddressIn(header) is { } origin)
            (request.Scheme, request.Host) = (origin.Scheme, new(origin.Authority));
        return next(context);
    }
}
