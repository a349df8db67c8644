using OpenQA.Selenium.BiDi;
using OpenQA.Selenium.BiDi.Network;

namespace CastAcceptance.Browsing.BiDi;

/// <summary>Intercepts requests over WebDriver BiDi, for a browser that has no DevTools socket.</summary>
internal sealed class BiDiInterceptor : IRequestInterceptor
{
    private const int LargestBody = 10_000_000;

    private readonly BiDiProtocol protocol;
    private readonly ConcurrentDictionary<string, Lazy<Task<AddInterceptResult>>> intercepts = new();

    private BiDiInterceptor(BiDiProtocol protocol)
    {
        this.protocol = protocol;
        protocol.Listener.RequestBlocked += (request, userContext) =>
            _ = Task.Run(() => AnswerAsync(request, userContext));
    }

    public IRequestListener? Listener { get; set; }

    private INetworkModule Network => protocol.BiDi.Network;

    public static async Task<BiDiInterceptor> StartAsync(BiDiProtocol protocol)
    {
        await protocol.Listener.ListenToRequestsAsync();
        await protocol.BiDi.Network.AddDataCollectorAsync([DataType.Request], LargestBody);
        return new(protocol);
    }

    public Task InterceptAsync(IReadOnlySet<string> hosts) =>
        Task.WhenAll([.. hosts.Select(AddAsync), .. intercepts.Keys.Except(hosts).Select(RemoveAsync)]);

    // In a borrowed browser, an intercept that nobody serves would hang the user's later requests.
    public async ValueTask DisposeAsync() =>
        await InterceptAsync(new HashSet<string>()).WaitAsync(TimeSpan.FromSeconds(5)).IgnoringFailure();

    private Task AddAsync(string host) =>
        intercepts
            .GetOrAdd(host, _ =>
                new(() =>
                    Network.AddInterceptAsync(
                        [InterceptPhase.BeforeRequestSent],
                        new() { UrlPatterns = host.Contains('*') ? null : [new PatternUrlPattern { Hostname = host }] }
                    )
                )
            )
            .Value;

    private async Task RemoveAsync(string host)
    {
        if (intercepts.TryRemove(host, out var added))
            await Network.RemoveInterceptAsync((await added.Value).Intercept);
    }

    private async Task AnswerAsync(RequestData blocked, string? userContext)
    {
        try
        {
            var headers = blocked.Headers.Select(header => new HttpHeader(
                header.Name,
                Encoding.UTF8.GetString(BytesOf(header.Value))
            ));
            var request = new InterceptedRequest(blocked.Method, blocked.Url, [.. headers], await BodyOfAsync(blocked))
            {
                Purpose = blocked.InitiatorType is "beacon" or "ping" ? blocked.InitiatorType : blocked.Destination,
            };
            await (
                await request.PutToAsync(Listener, userContext) switch
                {
                    RequestAction.Pass pass => Network.ContinueRequestAsync(
                        blocked.Request,
                        pass.Headers is { } all ? new() { Headers = [.. all.Select(ToBiDi)] } : null
                    ),
                    RequestAction.Answer answer => Network.ProvideResponseAsync(
                        blocked.Request,
                        new()
                        {
                            StatusCode = answer.Status,
                            ReasonPhrase = answer.Reason,
                            Headers = [.. answer.Headers.Select(ToBiDi)],
                            Body = answer.Body,
                        }
                    ),
                    _ => (Task)Network.FailRequestAsync(blocked.Request),
                }
            );
        }
        catch (Exception error) when (error is BiDiException or OperationCanceledException or ObjectDisposedException)
        {
            // The page gave the request up, or has closed.
        }
        catch (Exception error)
        {
            Listener?.Failed(error);
        }
    }

    private async Task<byte[]?> BodyOfAsync(RequestData request)
    {
        if (request.BodySize is null or 0)
            return null;
        try
        {
            return BytesOf(await Network.GetDataAsync(DataType.Request, request.Request));
        }
        catch (BiDiException)
        {
            // A streamed or very large body is not kept. The request is still answered.
            return null;
        }
    }

    private static Header ToBiDi(HttpHeader header) => new(header.Name, header.Value);

    private static byte[] BytesOf(BytesValue value) =>
        value is Base64BytesValue bytes
            ? bytes.Value.ToArray()
            : Encoding.UTF8.GetBytes(((StringBytesValue)value).Value);
}
