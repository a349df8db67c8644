using CastAcceptance.FakeCast;

namespace CastAcceptance.Benchmarks;

/// <summary>One scenario, against the same steps in Playwright and against the least that a browser could do.</summary>
internal static class ScenarioBenchmark
{
    private const int WarmUps = 5;
    private const int Rounds = 31;

    public static async Task<bool> RunAsync()
    {
        await using var rig = await Rig.StartAsync(workers: 1);
        await using var byHand = await ByHand.StartAsync();
        var (ours, floor, playwright) = (new List<Laps>(), new List<Laps>(), new List<double>());

        // In turn, so that whatever else the machine does falls on all three.
        for (var round = 0; round < WarmUps + Rounds; round++)
        {
            ours.Add(await Laps.OfAsync(rig.PauseScenarioAsync));
            floor.Add(await Laps.OfAsync(laps => FloorAsync(rig, laps)));
            playwright.Add(await byHand.TimeAsync(HandWrittenTest.OnReferencePlayer(rig.Url)));
        }

        (ours, floor, playwright) = (ours[WarmUps..], floor[WarmUps..], playwright[WarmUps..]);
        Console.WriteLine($"A scenario: {Laps.Describe(ours)}\nThe floor: {Laps.Describe(floor)}");
        var median = Figures.Median(ours.Select(run => run.Total));
        return Figures.Ratio("A scenario, against Playwright", median, Figures.Median(playwright), "ms", atMost: 0.8)
            & Figures.Ratio(
                "A scenario, against the floor",
                median,
                Figures.Median(floor.Select(run => run.Total)),
                "ms",
                atMost: 1.3
            );
    }

    // A fresh user context opens the page, starts its video and closes. There is no SDK and no device, but the page
    // needs its APIs.
    private static async Task FloorAsync(Rig rig, Laps laps)
    {
        await using (var scenario = await rig.BeginAsync())
        {
            scenario.Network.Faults.Refuse(new() { Boundary = Boundary.Sdk });
            var page = await scenario.Viewer.Tabs.NewAsync();
            laps.End("new tab");
            await page.Navigation.OpenAsync();
            laps.End("load");
            await scenario.Browser.Session.CallAsync(
                page.Tab.Top!,
                """
                () => new Promise((playing) => {
                  const video = document.querySelector('video');
                  video.addEventListener('playing', () => playing());
                  if (video.readyState > 0) video.play();
                  else video.addEventListener('loadedmetadata', () => video.play());
                })
                """
            );
            laps.End("play");
        }

        laps.End("close");
    }
}
