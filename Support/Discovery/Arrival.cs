namespace CastAcceptance.Support;

/// <summary>The run's first visits: logging in, and seeing that the player's page can be had.</summary>
internal sealed class Arrival(CastRun run, CastScenario scenario)
{
    /// <summary>Returns what the browser has stored afterwards, which every scenario then starts with.</summary>
    public async Task<SiteData> LogInAsync(Login login)
    {
        var page = await scenario.Viewer.Tabs.NewAsync();
        var form = new LoginForm(page, scenario.Viewer.Tabs.Context, scenario.Player, scenario.Waiter);
        if (await form.TryAsync(login) is { } problem)
        {
            var advice = await CertificateAdviceAsync(scenario.Player.UrlOf(login.Url));
            throw await StopAsync($"The login of {scenario.Player.Profile.File} failed: {problem} {advice}".Trim());
        }

        var stored = await form.ReadAsync();
        stored.AddSecretsTo(run.Secrets);
        return stored with { Items = [.. scenario.Player.Profile.Stored.Items, .. stored.Items] };
    }

    public async Task CheckAsync(string url)
    {
        var page = await scenario.Viewer.Tabs.NewAsync();
        if (await page.Navigation.TryVisitAsync(url) is { } problem)
        {
            var advice = await CertificateAdviceAsync(url)
                ?? BrowsersDistrust(problem)
                ?? await page.Barriers.ExplainRefusalAsync()
                ?? "Check the address, and that its server is running.";
            throw await StopAsync($"The player at {url} cannot be opened: {problem}. {advice}");
        }

        if (await page.Barriers.FindAsync(onlyIfRedirected: true) is { } barrier)
            throw await StopAsync(barrier);
        await page.Controls.CheckSelectorsAsync();
    }

    private async Task<SetupException> StopAsync(string message)
    {
        run.Log.StopEvidence = await scenario.Evidence.CollectAsync();
        return new($"{message}\n{scenario.Browser.Writes?.Advice}".TrimEnd());
    }

    private string? BrowsersDistrust(string problem) =>
        run.Authorities.IsEmpty || !problem.Contains("_CERT")
            ? null
            : "Browser:CaFile vouches for its certificate, and the browser does not take it. The certificate must have "
                + "the host as a subject alternative name, and the browser must be a current one and no headless shell.";

    private async Task<string?> CertificateAdviceAsync(string url) =>
        await run.Authorities.TrustAsync(new(url)) != false ? null
        : run.Authorities.IsEmpty
            ? "Its certificate is not trusted. If that is self-signed or from a private authority, add this to the settings:\n"
                + "  \"Browser\": { \"CaFile\": \"authority.pem\" }\nThe setting is Browser:CaFile, and its variable CAST_Browser__CaFile."
        : "Its certificate has expired, is for another host, or does not come from an authority in Browser:CaFile.";
}
