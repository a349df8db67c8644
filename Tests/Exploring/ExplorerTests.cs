using CastAcceptance.Support;

namespace CastAcceptance.Tests;

[Platform(Exclude = "Win", Reason = "Runs are ended with kill.")]
public sealed class ExplorerTests
{
    private const string NoTitle = "The TV gets a title or artwork";

    // Long enough for the busiest machine. These runs are ended at their first finding.
    private static readonly (string, string) Ample = ("Explore:Seconds", "600");
    private static readonly (string, string) OneWorker = ("Run:Workers", "1");

    [Test]
    public async Task A_bug_is_cut_short_written_down_and_kept_when_the_run_is_ended()
    {
        var explored = await Exploration.OfAsync(() => Named("No title is sent"), stopsAtFirst: true, Ample, OneWorker);

        explored.Run.ExitCode.Should().Be(1, explored.Run.Output);
        var finding = explored.Findings.Should().ContainSingle().Which;
        (finding.Name, finding.Outcome).Should().Be((NoTitle, Outcome.Failed));
        finding.Reason.Should().Contain("explored/the-tv-gets-a-title-or-artwork.feature");
        finding.Evidence!.Screenshots.Should().ContainSingle();
        finding.Steps.Should().HaveCountLessThanOrEqualTo(5);
        explored
            .Features.Should()
            .ContainSingle()
            .Which.Should()
            .EndWith("Then \"Kitchen TV\" has a title or artwork to show\n");
        explored.Run.Results.Facts.Should().ContainKeys("Explore:Seed", "Covered", "States");
        explored.Run.Results.IsCutShort.Should().BeTrue();
    }

    [Test]
    [Long]
    public async Task The_reference_player_raises_no_alarm()
    {
        var explored = await Exploration.OfAsync(() => null, stopsAtFirst: false, ("Explore:Seconds", "300"));

        explored.Findings.Should().BeEmpty(explored.Run.Output);
        explored.Run.ExitCode.Should().Be(0, explored.Run.Output);
    }

    [Test]
    [Long]
    public async Task A_known_failure_is_excused_and_the_search_goes_on_past_it()
    {
        using var folder = new TempFolder();
        var profile = folder.Write("profile.json", $$"""{ "knownFailures": { "{{NoTitle}}": "Soon" } }""");

        var explored = await Exploration.OfAsync(
            () => Named("No title is sent"),
            stopsAtFirst: false,
            ("Player:Profile", profile)
        );

        explored.Run.ExitCode.Should().Be(0, explored.Run.Output);
        explored.Findings.Should().NotBeEmpty().And.OnlyContain(each => each.CauseKind == CauseKind.KnownFailure);
        explored.Run.Results.Count(Outcome.Passed).Should().BeGreaterThan(20);
    }

    [Test]
    [Long]
    public async Task A_bug_that_comes_and_goes_is_a_warning_with_its_rate()
    {
        var visits = 0;

        var explored = await Exploration.OfAsync(
            () => ++visits % 2 == 0 ? Named("No title is sent") : null,
            stopsAtFirst: true,
            Ample,
            OneWorker
        );

        explored.Findings.Should().ContainSingle().Which.Outcome.Should().Be(Outcome.Passed);
        explored
            .Run.Results.Warnings.Should()
            .Contain(warning => warning.Text.Contains(" of 5 repeats.", StringComparison.Ordinal));
    }

    [TestCase("for (;;);")]
    [TestCase("for (const all = []; ; ) all.push(new Array(1e6).fill(0.5));")]
    [Long]
    public async Task A_page_that_hangs_or_crashes_is_a_finding(string script)
    {
        var defect = Named("Only the page's own button loads media") with
        {
            Replace = $"state === 'SESSION_RESUMED'); if (state === 'SESSION_RESUMED') {{ {script} }}",
        };

        var explored = await Exploration.OfAsync(() => defect, stopsAtFirst: true, Ample);

        explored.Run.ExitCode.Should().Be(1, explored.Run.Output);
        explored.Findings.Should().ContainSingle().Which.Name.Should().StartWith("The page neither hangs nor crashes");
    }

    /// <summary>With CASTACCEPTANCE_RECORD it goes on through every defect, for the figures in docs/players.md.</summary>
    [Test]
    [Long]
    [NonParallelizable]
    public async Task Three_quarters_of_the_seeded_defects_are_found_at_the_default_budget()
    {
        var (found, enough) = (new List<Exploration>(), Defect.InTheSuite.Count * 3 / 4);
        var triesAll = Environment.GetEnvironmentVariable("CASTACCEPTANCE_RECORD") == "true";
        foreach (var defect in Defect.InTheSuite.TakeWhile(_ => triesAll || found.Count < enough))
        {
            var explored = await Exploration.OfAsync(() => defect, stopsAtFirst: true);
            await TestContext.Progress.WriteLineAsync(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{defect}: {explored.FirstFound?.TotalSeconds:0} s, {explored.Findings.FirstOrDefault()?.Steps.Count} steps, {explored.Findings.FirstOrDefault()?.Name}"
                )
            );
            if (explored.Run.ExitCode == 1)
                found.Add(explored);
        }

        found.Should().HaveCountGreaterThanOrEqualTo(enough);
        found
            .Select(each => each.Findings.First().Steps.Count)
            .Order()
            .ElementAt(found.Count / 2)
            .Should()
            .BeLessThanOrEqualTo(8);
    }

    [Test]
    public async Task The_browsers_own_router_is_refused()
    {
        var explored = await Exploration.OfAsync(() => null, stopsAtFirst: false, ("Sender:Router", "browser"));

        explored.Run.ExitCode.Should().Be(2);
        explored.Run.Results.SetupProblem.Should().Contain("stand-in router");
    }

    private static Defect Named(string name) => Defect.InTheSuite.Single(defect => defect.Name == name);
}
