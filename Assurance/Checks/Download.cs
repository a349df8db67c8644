using CastAcceptance.Stubs;

namespace CastAcceptance.Assurance;

/// <summary>One GET, answered by the scenario's stubs if they have the URL and otherwise by the network.</summary>
internal sealed class Download(ScenarioStubs stubs, Waiter waiter)
{
    private const int MostBytes = 4 << 20;

    /// <summary>Returns the body if it is <paramref name="wanted"/>, or why there is none. A live stream's body never ends.</summary>
    public Task<(string Body, string? Problem)> GetAsync(Uri url, bool wanted) =>
        GetAsync(url, wanted, stubs.Authorities, waiter.ActionLimit, stubs.Server);

    /// <summary>The same, outside any scenario.</summary>
    public static async Task<(string Body, string? Problem)> GetAsync(
        Uri url,
        bool wanted,
        Authorities authorities,
        TimeSpan limit,
        ApiStubs? apis = null
    )
    {
        using var deadline = new CancellationTokenSource(limit);
        using var network = new HttpClient(authorities.NewHandler(followsRedirects: true))
        {
            Timeout = Timeout.InfiniteTimeSpan,
            DefaultRequestHeaders = { { "User-Agent", "CastAcceptance" } },
        };
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        if (url.UserInfo.Length > 0)
        {
            request.Headers.Authorization = new(
                "Basic",
                Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(url.UserInfo)))
            );
        }

        try
        {
            using var response = await (
                apis?.Handles(url) == true
                    ? apis.SendAsync(request, deadline.Token)
                    : network.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, deadline.Token)
            );
            if ((int)response.StatusCode >= 400)
                return ("", $"its server answered {(int)response.StatusCode}");
            if (!wanted)
                return ("", null);
            await response.Content.LoadIntoBufferAsync(MostBytes, deadline.Token);
            return (await response.Content.ReadAsStringAsync(deadline.Token), null);
        }
        catch (Exception error) when (error is HttpRequestException or IOException or InvalidOperationException)
        {
            return ("", error.GetBaseException().Message.TrimEnd('.'));
        }
        catch (OperationCanceledException)
        {
            return ("", $"no answer within {Words.Number(limit.TotalSeconds)} s");
        }
    }
}
