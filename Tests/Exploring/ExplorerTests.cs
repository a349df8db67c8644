using CastAcceptance.Support;

namespace CastAcceptance.Tests;

[Platform(Exclude = "Win", Reason = "Runs are ended with kill.")]
public sealed class ExplorerTests
{
    private const string NoTitle = "The TV gets a title or artwork";

    // Long enough for the busiest machine. These runs are ended at their first finding.
    private static readonly (string, string) Ample = ("Explore:Seconds", "600");
    private static readonly (string, string) OneWorker = ("Run:Workers", "1");

    private static readonly Defect[] SlowToFind =
    [
        Named("Pause is not sent"),
        Named("Hand-over starts from zero"),
        Named("Mute only ever mutes"),
        Named("A failed launch jams the Cast button"),
        Named("The SDK gets two seconds"),
    ];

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

    /// <summary>
    /// It ends once no further defect could change its outcome. With CASTACCEPTANCE_RECORD it goes on through every one, for
    /// the figures in docs/players.md.
    /// </summary>
    [Test]
    [Long]
    [NonParallelizable]
    public async Task Three_quarters_of_the_seeded_defects_are_found_at_the_default_budget()
    {
        var (all, lengths) = (Defect.InTheSuite, new ConcurrentBag<int>());
        var triesAll = Environment.GetEnvironmentVariable("CASTACCEPTANCE_RECORD") == "true";
        var enough = all.Count * 3 / 4;
        int CountShort() => lengths.Count(steps => steps <= 8);
        var needed = all.OrderBy(SlowToFind.Contains)
            .TakeWhile(_ => triesAll || lengths.Count < enough || CountShort() <= all.Count / 2);

        await Parallel.ForEachAsync(needed, new ParallelOptions { MaxDegreeOfParallelism = 2 }, async (defect, _) =>
        {
            var explored = await Exploration.OfAsync(() => defect, stopsAtFirst: true);
            var finding = explored.Findings.FirstOrDefault();
            await TestContext.Progress.WriteLineAsync(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{defect}: {explored.FirstFound?.TotalSeconds:0} s, {finding?.Steps.Count} steps, {finding?.Name}"
                )
            );
            if (explored.Run.ExitCode == 1)
                lengths.Add(finding!.Steps.Count);
        });

        lengths.Should().HaveCountGreaterThanOrEqualTo(enough);
        CountShort().Should().BeGreaterThan(lengths.Count / 2, "the median finding has eight steps or fewer");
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
