using CastAcceptance.FakeCast;
using CastAcceptance.Stubs;

namespace CastAcceptance.Support;

/// <summary>Finds, once and before any scenario, whatever would make every scenario fail.</summary>
internal static class Preflight
{
    /// <exception cref="SetupException">The run cannot start.</exception>
    public static async Task CheckAsync(CastRun run, bool ownBrowsers)
    {
        var settings = run.Settings;
        if (settings.Player.IsInFolder) await run.ServeFolderAsync();
        run.Sdk = ChooseSdk(settings);
        run.ReceiverSdk = ReceiverSdk.Choose(settings);
        run.Profile = ProfileLoader.Load(settings, run.Secrets);
        KnownFailures.Check(run.Profile, run.Plan ?? []);
        run.Secrets.AddTokensOf(run.Profile.Url);
        if (run.Profile.Url is { } url) run.Facts["Player"] = url;
        run.Facts["Sender SDK"] = settings.Sender.Sdk;
        if (!ownBrowsers) return;

        await Task.WhenAll(run.Browsers.WarmUpAsync(run.Plan?.Count(planned => planned.IsChosen) ?? int.MaxValue), Task.Run(() => WarmUpStubsAsync(run)));
        await VisitAsync(run);
        if (settings.Assurance.IsAttempt) await LiveRehearsal.RunAsync(run);
        else if (run.Profile.Url is not null && !run.Profile.Controls.ContainsKey(Control.Cast)) run.Traits = await Rehearsal.RunAsync(run);
    }

    // WireMock's first answer takes seconds on a busy machine, and a page would take that for a slow API.
    private static async Task WarmUpStubsAsync(CastRun run)
    {
        var stubs = run.TakeStubs();
        using var request = new HttpRequestMessage(HttpMethod.Get, LanternApis.Status);
        using var response = await stubs.SendAsync(request);
        run.Return(stubs);
    }

    private static async Task VisitAsync(CastRun run)
    {
        await using var trial = new CastScenario(run, reason => new SetupException(reason));
        await trial.StartAsync();
        run.Facts["Browser"] = trial.Browser.Description;

        // In a scheduled check, a page that does not open is the player's failure and not the set-up's.
        if (run.Profile.Url is null || run.Settings.Player.IsKnownToBeUp || run.Settings.Assurance.IsAttempt) return;

        var page = await trial.Viewer().PageAsync();
        if (await page.TryOpenAsync(run.Profile.Url) is { } problem)
        {
            throw new SetupException($"The player at {run.Profile.Url} cannot be opened: {problem}. Check the address, and that its server is running.");
        }

        await page.CheckSelectorsAsync();
    }

    private static SenderSdk ChooseSdk(CastSettings settings)
    {
        var choice = settings.Sender.Sdk;
        if (choice.Equals("stand-in", StringComparison.OrdinalIgnoreCase)) return SenderSdk.StandIn;
        if (choice.Equals("google", StringComparison.OrdinalIgnoreCase)) return SenderSdk.Google;
        try
        {
            return SenderSdk.FromFolder(settings.PathTo(choice));
        }
        catch (Exception error) when (error is IOException or InvalidDataException or ArgumentException)
        {
            throw new SetupException($"Sender:Sdk must be stand-in, google or a folder with a copy of the SDK. {error.Message}", error);
        }
    }
}
