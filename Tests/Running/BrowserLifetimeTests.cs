using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class BrowserLifetimeTests
{
    [Test]
    public async Task A_crashed_browser_fails_one_scenario_and_is_replaced()
    {
        var run = await ScenarioRun.OfAsync("Sabotage", ("Run:Tag", "crash"), ("Run:Workers", "1"));

        run.Results.Scenarios.Select(scenario => scenario.Outcome)
            .Should()
            .Equal([Outcome.Failed, Outcome.Passed], run.Output);
        run.Results.Scenarios[0].Reason.Should().StartWith("The browser crashed");
    }

    [Test]
    [Long]
    public async Task A_crashed_tab_fails_a_scenario_whose_checks_would_pass_on_nothing()
    {
        var run = await ScenarioRun.OfAsync("Sabotage", ("Run:Tag", "tab-crash"));

        run.Results.Scenarios.Should().ContainSingle().Which.Reason.Should().Contain("Its tab crashed", run.Output);
        run.ExitCode.Should().Be(1);
    }

    [Test]
    public async Task A_browser_is_reused_until_it_has_served_its_turns()
    {
        await using var pool = new BrowserPool(new(), CastScripts.StandIn, size: 1, turnsEach: 2);
        var lent = new List<Browser>();
        while (lent.Count < 3)
        {
            lent.Add(await pool.TakeAsync());
            pool.Return(lent[^1]);
        }

        lent.Select(browser => lent.IndexOf(browser)).Should().Equal(0, 0, 2);
        lent.Select(browser => browser.Session.Lost.IsCancellationRequested).Should().Equal(true, true, false);
    }

    [TestCase("TERM")]
    [TestCase("KILL")]
    [Platform("Linux")]
    public async Task No_browser_or_driver_outlives_a_run_that_is_ended(string signal)
    {
        using var results = new TempFolder();
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var run = ScenarioRun
            .CommandFor("Sabotage", ("Run:Tag", "hang"), ("Run:Workers", "1"), ("Run:Results", results.Path))
            .Start();
        await run.ReadUntilAsync("hanging");
        var family = DescendantsOf(run.Id).ToList();
        family.Should().HaveCountGreaterThan(3);

        await new Command("sh", "-c", $"kill -{signal} {run.Id}").RunAsync();

        // Nothing tells a stranger that a process has ended, so this has to look until it has.
        using var looks = new PeriodicTimer(TimeSpan.FromMilliseconds(50));
        while (family.Exists(IsRunning))
            await looks.WaitForNextTickAsync(deadline.Token);
    }

    private static IEnumerable<int> DescendantsOf(int parent) =>
        Process
            .GetProcesses()
            .Select(process => process.Id)
            .Where(id => Stat(id)?[1] == parent.ToString(CultureInfo.InvariantCulture))
            .SelectMany(id => DescendantsOf(id).Prepend(id));

    private static bool IsRunning(int id) => Stat(id) is [not "Z", ..];

    private static string[]? Stat(int id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/stat").Split(") ")[^1].Split(' ');
        }
        catch (IOException)
        {
            return null;
        }
    }
}
