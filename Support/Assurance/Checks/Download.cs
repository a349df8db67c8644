namespace CastAcceptance.Support;

/// <summary>One GET, answered by the scenario's stubs if they have the URL and otherwise by the network.</summary>
internal static class Download
{
    private const int MostBytes = 4 << 20;

    private static readonly HttpClient Network = new(new SocketsHttpHandler { UseCookies = false, AutomaticDecompression = System.Net.DecompressionMethods.All })
    {
        Timeout = Timeout.InfiniteTimeSpan,
        DefaultRequestHeaders = { { "User-Agent", "CastAcceptance" } },
    };

    /// <summary>Returns the body if it is <paramref name="wanted"/>, or why there is none. A live stream's body never ends.</summary>
    public static async Task<(byte[] Body, string? Problem)> GetAsync(CastScenario scenario, Uri url, bool wanted)
    {
        var seconds = scenario.Run.Settings.Waiting.ActionSeconds;
        using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        if (url.UserInfo.Length > 0) request.Headers.Authorization = new("Basic", Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(Uri.UnescapeDataString(url.UserInfo))));
        try
        {
            using var response = await (scenario.Stubs.Handles(url)
                ? scenario.Stubs.SendAsync(request, deadline.Token)
                : Network.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, deadline.Token));
            if ((int)response.StatusCode >= 400) return ([], $"its server answered {(int)response.StatusCode}");
            if (!wanted) return ([], null);
            await response.Content.LoadIntoBufferAsync(MostBytes, deadline.Token);
            return (await response.Content.ReadAsByteArrayAsync(deadline.Token), null);
        }
        catch (Exception error) when (error is HttpRequestException or IOException)
        {
            return ([], error.GetBaseException().Message.TrimEnd('.'));
        }
        catch (OperationCanceledException)
        {
            return ([], $"no answer within {Words.Number(seconds)} s");
        }
    }
}
