using CastAcceptance.Support;
using CastAcceptance.Tests;
using Reqnroll;

namespace CastAcceptance.Sabotage;

/// <summary>
/// Gives each scenario of the ready-made suite the one defect that it should catch, and skips the others.
/// </summary>
[Binding]
internal static class DefectHooks
{
    [BeforeScenario("any-player")]
    public static async Task SeedAsync(ScenarioContext context, CastScenario scenario, CastSettings settings)
    {
        var defect = Defect.InTheSuite.SingleOrDefault(each => each.Scenario == context.ScenarioInfo.Title)
            ?? throw scenario.Waiter.Skip("No defect is meant for this scenario.");
        var script = new Uri(new Uri(settings.Player.Url!), "/player.js");
        using var http = new HttpClient();
        scenario
            .Stubs.For(script.AbsoluteUri)
            .AnswerWith(defect.ApplyTo(await http.GetStringAsync(script)), contentType: "text/javascript");
    }
}
