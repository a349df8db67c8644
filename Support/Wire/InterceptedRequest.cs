namespace CastAcceptance.Support;

/// <summary>Translates between a browser's view of an exchange and .NET's.</summary>
internal static class InterceptedRequest
{
    private static readonly HashSet<string> AboutTheConnection = new(
        ["Connection", "Content-Length", "Host", "Keep-Alive", "Transfer-Encoding", "Accept-Encoding"], StringComparer.OrdinalIgnoreCase);

    public static HttpRequestMessage From(string method, string url, IEnumerable<(string Name, string Value)> headers, byte[]? body)
    {
        var request = new HttpRequestMessage(new HttpMethod(method), url) { Content = body is null ? null : new ByteArrayContent(body) };
        foreach (var (name, value) in headers.Where(header => !AboutTheConnection.Contains(header.Name)))
        {
            if (!request.Headers.TryAddWithoutValidation(name, value)) request.Content?.Headers.TryAddWithoutValidation(name, value);
        }

        return request;
    }

    public static IEnumerable<(string Name, string Value)> HeadersOf(HttpResponseMessage response, int length) =>
        response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .Where(header => !AboutTheConnection.Contains(header.Key))
            .SelectMany(header => header.Value.Select(value => (header.Key, value)))
            .Append(("Content-Length", $"{length}"));
}
