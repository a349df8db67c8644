namespace CastAcceptance.Tests;

/// <summary>Answers a device's requests from memory.</summary>
internal sealed class MediaServer : HttpMessageHandler
{
    public const string Host = "https://media.test";

    private Dictionary<string, Func<HttpRequestMessage, HttpResponseMessage>> routes = [];

    /// <summary>Each path and query, and then its range.</summary>
    public ConcurrentQueue<string> Requests { get; } = new();

    public bool IgnoresRanges { get; set; }

    public static byte[] Clip(string name) =>
        File.ReadAllBytes(Repository.PathTo($"Tests/FakeCast/Probing/Clips/{name}"));

    public void Serve(string path, string text, string? cors = "*") => Serve(path, Encoding.UTF8.GetBytes(text), cors);

    public void Serve(string path, byte[] bytes, string? cors = "*") =>
        Route(path, request => Answer(request, bytes, cors));

    /// <summary>The server as it is now.</summary>
    public MediaServer Copy() => new() { routes = new(routes), IgnoresRanges = IgnoresRanges };

    /// <param name="request">Null to ignore its range.</param>
    public static HttpResponseMessage Answer(HttpRequestMessage? request, byte[] bytes, string? cors)
    {
        var range = request?.Headers.Range?.Ranges.Single();
        var from = (int)Math.Min(range?.From ?? 0, int.MaxValue);
        var end = (int)Math.Min(range?.To + 1 ?? int.MaxValue, bytes.Length);
        if (range is not null && from >= end)
            return Allowing(cors, new(HttpStatusCode.RequestedRangeNotSatisfiable));
        var content = new ByteArrayContent(bytes[from..end]);
        content.Headers.ContentRange = range is null ? null : new(from, end - 1, bytes.Length);
        return Allowing(
            cors,
            new(range is null ? HttpStatusCode.OK : HttpStatusCode.PartialContent) { Content = content }
        );
    }

    public void Redirect(string path, string target, string? cors = "*") =>
        Route(path, _ =>
            Allowing(
                cors,
                new(HttpStatusCode.Found) { Headers = { Location = new Uri(target, UriKind.RelativeOrAbsolute) } }
            )
        );

    public static HttpResponseMessage Allowing(string? cors, HttpResponseMessage response)
    {
        if (cors is not null)
            response.Headers.Add("Access-Control-Allow-Origin", cors);
        return response;
    }

    public void Route(string path, Func<HttpRequestMessage, HttpResponseMessage> answer) => routes[path] = answer;

    protected override Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        Requests.Enqueue($"{request.RequestUri!.PathAndQuery} {request.Headers.Range}".Trim());
        if (IgnoresRanges)
            request.Headers.Range = null;
        return Task.FromResult(
            routes.TryGetValue(request.RequestUri.AbsolutePath, out var answer)
                ? answer(request)
                : new(HttpStatusCode.NotFound)
        );
    }
}
