namespace CastAcceptance.Assurance;

/// <summary>One GET, answered by the scenario's stubs if they have the URL and otherwise by the network.</summary>
internal sealed class Download(ScenarioStubs stubs, Waiter waiter)
{
    private const int MostBytes = 4 << 20;

    private static readonly HttpClient Network = new(
        new SocketsHttpHandler { UseCookies = false, AutomaticDecompression = System.Net.DecompressionMethods.All }
    )
    {
        Timeout = Timeout.InfiniteTimeSpan,
        DefaultRequestHeaders = { { "User-Agent", "CastAcceptance" } },
    };

    /// <summary>
    /// Returns the body if it is <paramref name="wanted"/>, or why there is none. A live stream's body never ends.
    /// </summary>
    public async Task<(byte[] Body, string? Problem)> GetAsync(Uri url, bool wanted)
    {
        using var deadline = new CancellationTokenSource(waiter.ActionLimit);
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        if (url.UserInfo.Length > 0)
        {
            request.Headers.Authorization = new(
                "Basic",
                Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(Uri.UnescapeDataString(url.UserInfo)))
            );
        }

        try
        {
            using var response = await (
                stubs.Server.Handles(url)
                    ? stubs.Server.SendAsync(request, deadline.Token)
                    : Network.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, deadline.Token)
            );
            if ((int)response.StatusCode >= 400)
                return ([], $"its server answered {(int)response.StatusCode}");
            if (!wanted)
                return ([], null);
            await response.Content.LoadIntoBufferAsync(MostBytes, deadline.Token);
            return (await response.Content.ReadAsByteArrayAsync(deadline.Token), null);
        }
        catch (Exception error) when (error is HttpRequestException or IOException)
        {
            return ([], error.GetBaseException().Message.TrimEnd('.'));
        }
        catch (OperationCanceledException)
        {
            return ([], $"no answer within {Words.Number(waiter.ActionLimit.TotalSeconds)} s");
        }
    }
}
