using CastAcceptance.Player;
using CastAcceptance.Runner.Running;
using CastAcceptance.Stubs;
using CastAcceptance.Support;
using Reqnroll;

namespace CastAcceptance.Features;

/// <summary>Serves the reference player, and points the run at it, unless the settings name another.</summary>
[Binding]
internal static class ReferencePlayer
{
    private const string Name = "reference";

    private static readonly CastSettings Settings = SharedRun.Current.Settings;
    private static readonly bool IsUsed =
        Settings is { Player.IsNamed: false, Receiver.Url: null }
        || Name.Equals(Settings.Player.Profile, StringComparison.OrdinalIgnoreCase);
    private static PlayerServer? server;

    /// <summary>
    /// Another player gets only the ready-made suite. This one gets it only when asked, since its own features cover
    /// more.
    /// </summary>
    public static void ChooseScenarios()
    {
        if (!IsUsed)
            Settings.Run.Tag += $",not {Name}";
        else if (Settings is { Run: { Tag: null, Scenario: null }, Player.Profile: null })
            Settings.Run.Tag = $"not {SuiteGate.Tag}";
    }

    [BeforeTestRun]
    public static async Task StartAsync()
    {
        if (!IsUsed)
            return;
        Settings.Player.Profile = Path.Combine(AppContext.BaseDirectory, "reference.profile.json");
        if (Settings.Player.Url is not null)
            return;
        server = await PlayerServer.StartAsync();
        Settings.Player.Url = new Uri(server.Url, "/watch/harbour-lights").ToString();
        Settings.Player.IsKnownToBeUp = true;
        Settings.Assurance.Status.Url ??= LanternApis.Status;
        Settings.Assurance.Status.Path ??= "liveProgrammeId";
        Settings.Assurance.Status.Page ??= "/watch/{id}";
    }

    [BeforeScenario(Name)]
    public static void SkipOnOtherPlayers(CastScenario scenario)
    {
        if (!IsUsed)
            throw scenario.Skip("This scenario needs the reference player's own programmes and APIs.");
    }

    [AfterTestRun]
    public static async Task StopAsync()
    {
        if (server is not null)
            await server.DisposeAsync();
    }
}
