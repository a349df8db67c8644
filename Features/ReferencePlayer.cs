using CastAcceptance.Assurance;
using CastAcceptance.Player;
using CastAcceptance.Runner.Running;
using CastAcceptance.Stubs;
using CastAcceptance.Support;
using Reqnroll;

namespace CastAcceptance.Features;

/// <summary>Serves the reference player, and points the run at it, unless the settings name another.</summary>
[Binding]
internal sealed class ReferencePlayer : IPlayerHost
{
    private const string Name = "reference";
    private static readonly string Profile = Path.Combine(AppContext.BaseDirectory, "reference.profile.json");
    private PlayerServer? server;

    [BeforeScenario(Name)]
    public static void SkipOnOtherPlayers(CastSettings settings, Waiter waiter)
    {
        if (settings.Player.Profile != Profile)
            throw waiter.Skip("This scenario needs the reference player's own programmes and APIs.");
    }

    /// <summary>Another player gets only the ready-made suite. This one gets it only when asked, since its own features cover more.</summary>
    public async Task<CastSettings> StartAsync(CastSettings settings)
    {
        var (all, run, player) = ((AllSettings)settings, settings.Run, settings.Player);
        if (
            (player.IsNamed || all.Receiver.Url is not null)
            && !Name.Equals(player.Profile, StringComparison.OrdinalIgnoreCase)
        )
        {
            return all with { Run = run with { Tag = $"{run.Tag},not {Name}" } };
        }

        if (run is { Tag: null, Scenario: null } && player.Profile is null)
            run = run with { Tag = $"not {SuiteGate.Tag}" };
        if (player.Url is not null)
            return all with { Run = run, Player = player with { Profile = Profile } };

        server = await PlayerServer.StartAsync();
        var status = all.Assurance.Status;
        status = new()
        {
            Url = status.Url ?? LanternApis.Status,
            Path = status.Path ?? "liveProgrammeId",
            Page = status.Page ?? "/watch/{id}",
        };
        player = new()
        {
            Url = $"{server.Url}watch/harbour-lights",
            Profile = Profile,
            IsKnownToBeUp = true,
        };
        return all with { Run = run, Player = player, Assurance = all.Assurance with { Status = status } };
    }

    public ValueTask DisposeAsync() => server?.DisposeAsync() ?? ValueTask.CompletedTask;
}
