namespace CastAcceptance.Assurance;

/// <summary>A POST that carries a secret, in its address or its body. It follows no redirect.</summary>
internal static class Outbound
{
    private const int MostBytes = 1 << 20;
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(20);

    public static async Task<HttpResponseMessage> PostAsync(Uri url, HttpContent body, Authorities authorities)
    {
        using var http = new HttpClient(authorities.NewHandler(followsRedirects: false))
        {
            Timeout = Limit,
            MaxResponseContentBufferSize = MostBytes,
        };
        return await http.PostAsync(url, body);
    }

    /// <summary>The answer as one line, if it is short enough to be an explanation. It is never cut, which could halve a secret.</summary>
    public static async Task<string> WordsOfAsync(HttpResponseMessage response) =>
        Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync()) is { Length: <= 1000 } text
            ? Words.OneLine(text)
            : "";

    public static string Explain(Exception error) =>
        error is OperationCanceledException
            ? $"no answer within {Limit.TotalSeconds} s."
            : error.GetBaseException().Message;
}
