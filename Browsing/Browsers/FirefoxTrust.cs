using System.Security.Cryptography.X509Certificates;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>
/// Adds Browser:CaFile to what a new Firefox trusts. No preference does that, so a script does it in Firefox's own
/// window, in a session that ends before any page opens.
/// </summary>
internal static class FirefoxTrust
{
    /// <summary>Lets BiDi reach that window.</summary>
    public const string Argument = "--remote-allow-system-access";

    public static async Task AddAsync(Uri address, X509Certificate2Collection certificates, CancellationToken patience)
    {
        // Selenium has no way to ask for that window. BiDi's commands have the same form as those of DevTools.
        await using var firefox = new DevToolsConnection((_, _, _) => { }, _ => { });
        await firefox.ConnectAsync(address);
        Task<JsonElement> QueryAsync(string method, object parameters) =>
            firefox.QueryAsync(method, parameters, token: patience);
        await QueryAsync("session.new", new { capabilities = new { } });
        var scope = new Dictionary<string, string> { ["moz:scope"] = "chrome" };
        var window = (await QueryAsync("browsingContext.getTree", scope)).List("contexts").First();
        var script = Embedded.Text(typeof(FirefoxTrust), "firefox-trust.js").TrimEnd().TrimEnd(';');
        var expression = $"{script}.trust({JsonSerializer.Serialize(certificates.Select(Describe))})";
        var target = new { context = window.Text("context") };
        var result = await QueryAsync(
            "script.evaluate",
            new
            {
                expression,
                target,
                awaitPromise = false,
            }
        );
        if (result.Find("exceptionDetails") is { } thrown)
            throw new SetupException($"This Firefox cannot be given Browser:CaFile. Update it. {thrown.Text("text")}");
        await QueryAsync("session.end", new { });
    }

    private static object Describe(X509Certificate2 certificate) =>
        new { base64 = Convert.ToBase64String(certificate.RawData), hosts = Authorities.HostsServedBy(certificate) };
}
