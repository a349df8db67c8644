using CastAcceptance.Support;
using Microsoft.AspNetCore.Http;

namespace CastAcceptance.Tests;

/// <summary>A correct page passes although it is late or busy.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class LatePageTests
{
    // A wait hurries the clock of a page that waits only for timers. Any other must get real time.
    // This is over a third of the stillness that is allowed, which is all that a hurried page really gets.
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

    [Test]
    public async Task A_page_that_is_busy_when_the_TV_answers_keeps_its_new_volume()
    {
        // The second call is throttled, and falls due while the listener blocks.
        await using var player = new SmallPlayer
        {
            Bug = """
                bar.insertAdjacentHTML('beforeend', '<button id="quieter">Quieter</button>');
                quieter.onclick = () => {
                  tv.volumeLevel = 0.6;
                  remote.setVolumeLevel();
                  remote.setVolumeLevel();
                  remote.addEventListener('volumeLevelChanged', ({ value }) => {
                    for (const end = Date.now() + 300; value === 1 && Date.now() < end; );
                  });
                };
                """,
        };
        using var folder = new TempFolder();
        var feature = folder.Write(
            "volume.feature",
            """
            Feature: Volume
              Scenario: A busy page
                Given a Chromecast named "TV"
                And the viewer is casting to "TV"
                When the viewer presses "Quieter"
                And 1 second passes in the browser
                Then "TV" has the volume 60%
            """
        );

        var run = await ScenarioRun.OfAsync(
            "Features",
            ("Player:Profile", folder.Write("profile.json", player.ProfileWith("\"shows\": {}"))),
            ("Run:Features", feature),
            ("Run:Scenario", "A busy page")
        );

        run.Results.Scenarios.Should().ContainSingle().Which.Outcome.Should().Be(Outcome.Passed, run.Output);
    }
}
