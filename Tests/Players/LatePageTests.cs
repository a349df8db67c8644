using CastAcceptance.Support;
using Microsoft.AspNetCore.Http;

namespace CastAcceptance.Tests;

/// <summary>A wait hurries the clock of a page that is still. A page that is late for any other reason must get real time.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class LatePageTests
{
    // Over a third of the stillness that is allowed, which is all that a hurried page really gets.
    private const int Delay = 4000;

    [TestCase("setTimeout(go, DELAY)")]
    [TestCase("document.head.append(Object.assign(document.createElement('script'), { src: 'SLOW', onload: go }))")]
    [TestCase("pp.animate({ opacity: [1, 0.9] }, DELAY).onfinish = go", Category = LongAttribute.Category)]
    [TestCase("new WebSocket('SLOW'.replace('http', 'ws')).onclose = go", Category = LongAttribute.Category)]
    [TestCase(
        "new Worker(URL.createObjectURL(new Blob(['setTimeout(postMessage, DELAY, 0)']))).onmessage = go",
        Category = LongAttribute.Category
    )]
    public async Task A_page_that_acts_late_passes(string later)
    {
        await using var slow = new WebService
        {
            Answer = async _ =>
            {
                await Task.Delay(Delay);
                return Results.Text("", "text/javascript");
            },
        };
        await using var player = new SmallPlayer
        {
            Bug = $"hooks.command = go => {{ {later.Replace("DELAY", $"{Delay}").Replace("SLOW", slow.Url)} }};",
        };
        using var folder = new TempFolder();

        var run = await ScenarioRun.OfAsync(
            "Features",
            ("Player:Profile", folder.Write("profile.json", player.ProfileWith("\"shows\": {}"))),
            ("Waiting:StillSeconds", "9"),
            ("Waiting:CheckSeconds", "30"),
            ("Run:Scenario", "The page resumes what a phone has paused")
        );

        run.Results.Scenarios.Should().ContainSingle().Which.Outcome.Should().Be(Outcome.Passed, run.Output);
    }
}
