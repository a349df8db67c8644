namespace CastAcceptance.Browsing.Requests;

internal sealed record HttpHeader(string Name, string Value);

/// <summary>What the browser is to do with a request that it has held back.</summary>
internal abstract record RequestAction
{
    /// <summary>Sends it on, with these headers if there are any.</summary>
    public sealed record Pass(IReadOnlyList<HttpHeader>? Headers) : RequestAction;

    public sealed record Answer(int Status, string? Reason, IReadOnlyList<HttpHeader> Headers, byte[] Body)
        : RequestAction;

    public sealed record Fail : RequestAction;
}

/// <summary>A request as a browser describes it.</summary>
internal sealed record InterceptedRequest(string Method, string Url, IReadOnlyList<HttpHeader> Headers, byte[]? Body)
{
    private static readonly HashSet<string> AboutTheConnection = new(
        ["Connection", "Content-Length", "Host", "Keep-Alive", "Transfer-Encoding", "Accept-Encoding"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <inheritdoc cref="RequestDetails.Purpose"/>
    public string? Purpose { get; init; }

    public async Task<RequestAction> PutToAsync(IRequestListener? listener, string? userContext)
    {
        try
        {
            using var request = ToMessage();

            // A worker may outlive its scenario by a moment.
            if (listener is null && RequestDetails.IsWrite(request))
                return new RequestAction.Fail();
            using var response = listener is null ? null : await listener.AnswerAsync(request, userContext);
            if (response is null)
                return new RequestAction.Pass(HeadersFor(request));

            var body = await response.Content.ReadAsByteArrayAsync();
            return new RequestAction.Answer(
                (int)response.StatusCode,
                response.ReasonPhrase,
                [.. HeadersOf(response), new("Content-Length", $"{body.Length}")],
                body
            );
        }
        catch (Exception error)
        {
            // Whatever went wrong, the request must not stay paused.
            if (error is not (HttpRequestException or OperationCanceledException or UriFormatException))
                listener?.Failed(error);
            return new RequestAction.Fail();
        }
    }

    private static IEnumerable<HttpHeader> HeadersOf(HttpResponseMessage response) =>
        response
            .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .Where(header => !AboutTheConnection.Contains(header.Key))
            .SelectMany(header => header.Value.Select(value => new HttpHeader(header.Key, value)));

    /// <summary>All the headers with which the browser should go on, or null if it has them already.</summary>
    private IReadOnlyList<HttpHeader>? HeadersFor(HttpRequestMessage request) =>
        request.Options.TryGetValue(RequestDetails.AddedHeaders, out var added)
            ?
            [
                .. Headers.Where(header => !added.ContainsKey(header.Name)),
                .. added.Select(header => new HttpHeader(header.Key, header.Value)),
            ]
            : null;

    private HttpRequestMessage ToMessage()
    {
        var request = new HttpRequestMessage(new HttpMethod(Method), Url)
        {
            Content = Body is null ? null : new ByteArrayContent(Body),
        };
        request.Options.Set(RequestDetails.Purpose, Purpose);
        foreach (var (name, value) in Headers.Where(header => !AboutTheConnection.Contains(header.Name)))
        {
            if (!request.Headers.TryAddWithoutValidation(name, value))
                request.Content?.Headers.TryAddWithoutValidation(name, value);
        }

        return request;
    }
}
