namespace CastAcceptance.Assurance;

/// <summary>Signals to a service that notices when they stop. See https://healthchecks.io/docs/http_api/.</summary>
internal sealed class Ping(string? url, Action<string> say)
{
    private static readonly HttpClient Http = new() { Timeout = TimeSpan.FromSeconds(10) };

    public Task StartAsync() => SendAsync("start", "/start");

    public Task EndAsync(bool succeeded) => succeeded ? SendAsync("success", "") : SendAsync("fail", "/fail");

    // The service raises its own alarm when a signal is missing, so a lost one does not fail the check.
    private async Task SendAsync(string signal, string suffix)
    {
        if (WebOrigin.AddressIn(url) is not { } address)
            return;
        try
        {
            var target =
                suffix.Length == 0
                    ? address
                    : new UriBuilder(address) { Path = address.AbsolutePath.TrimEnd('/') + suffix }.Uri;
            using var response = await Http.GetAsync(target, HttpCompletionOption.ResponseHeadersRead);
            response.EnsureSuccessStatusCode();
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            say($"The {signal} ping did not arrive: {error.Message}");
        }
    }
}
