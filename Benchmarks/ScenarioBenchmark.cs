using CastAcceptance.FakeCast;
using CastAcceptance.Stubs;
using CastAcceptance.Support;
using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;
using OpenQA.Selenium.Support.UI;

namespace CastAcceptance.Benchmarks;

/// <summary>One scenario, against the least that a browser could do and against the usual way of writing it.</summary>
internal static class ScenarioBenchmark
{
    private const int WarmUps = 5;
    private const int Rounds = 31;
    private const int UsualRounds = 7;

    public static async Task<bool> RunAsync()
    {
        await using var rig = await Rig.StartAsync(workers: 1);
        var (ours, floor, usual) = (new List<Laps>(), new List<Laps>(), new List<double>());

        // In turn, so that whatever else the machine does falls on both.
        for (var round = 0; round < WarmUps + Rounds; round++)
        {
            var (scenario, bare) = (
                await Laps.OfAsync(rig.PauseScenarioAsync),
                await Laps.OfAsync(laps => FloorAsync(rig, laps))
            );
            if (round < WarmUps)
                continue;
            ours.Add(scenario);
            floor.Add(bare);
        }

        using var stubs = new ApiStubs();
        for (var round = 0; round < UsualRounds; round++)
            usual.Add(await Figures.MillisecondsOf(() => UsualWayAsync(rig.Url, stubs)));

        Console.WriteLine($"A scenario: {Laps.Describe(ours)}\nThe floor: {Laps.Describe(floor)}");
        var median = Figures.Median(ours.Select(run => run.Total));
        return Figures.Ratio(
                "A scenario, against the floor",
                median,
                Figures.Median(floor.Select(run => run.Total)),
                "ms",
                atMost: 1.5
            ) & Figures.Ratio("The usual way, against a scenario", Figures.Median(usual), median, "ms", atLeast: 5);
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

    // A new browser, WebDriverWait's default polling, and a fake that takes a second to load.
    private static async Task UsualWayAsync(string url, ApiStubs stubs)
    {
        var settings = new BrowserSettings();
        var browser = InstalledBrowser.FindAll(settings)[0];
        var options = (ChromeOptions)
            ChromiumLauncher.Options(BrowserName.Chromium, new(), BrowserSearch.WantsSandbox(new()));
        options.BinaryLocation = browser.Path;
        using var service = ChromeDriverService.CreateDefaultService(browser.FindDriver(settings));
        using var driver = new ChromeDriver(service, options);
        await using var cast = await AttachedCast.AttachAsync(
            driver,
            new()
            {
                Stubs = stubs,
                Network = new() { Clock = TimeProvider.System },
            }
        );
        var tv = cast.Network.AddDevice("TV");
        cast.Network.Faults.Delay(new() { Boundary = Boundary.Sdk, Once = true }, TimeSpan.FromSeconds(1));

        var wait = new WebDriverWait(driver, TimeSpan.FromSeconds(30));
        void Click(string selector) => wait.Until(page => page.FindElement(By.CssSelector(selector))).Click();
        await driver.Navigate().GoToUrlAsync(url);
        Click("#play:enabled");
        Click("#cast:not([hidden])");
        wait.Until(_ => cast.Router.Dialog).Pick(tv.Name);
        wait.Until(page => page.FindElement(By.Id("remote-state")).Text == "Playing");
        Click("#play");
        wait.Until(_ => tv.State.PlayerState == PlayerState.Paused);
    }
}
