using System.Xml.Linq;
using CastAcceptance.Runner.Reports;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class ReportTests
{
    private const string Hostile = "<script>alert('x')</script>\u001b\n\n# [link](x)";

    private static readonly RunResults Results = new()
    {
        Facts = new Dictionary<string, string> { ["Player"] = Hostile },
        Warnings = [new(Hostile, Hostile)],
        Scenarios =
        [
            new("Volume", "Passes", Outcome.Passed) { Tags = ["checklist-7", "checklist-8"], Seconds = 1.5 },
            new("Volume", "Is skipped", Outcome.Skipped)
            {
                Tags = ["checklist-8"],
                Reason = "The profile has no controls.mute.",
            },
            new(Hostile, Hostile, Outcome.Failed)
            {
                Tags = ["checklist-1", "checklist-4"],
                FailedItems = [4],
                Trace = "traces/a.html",
                Command = Hostile,
                Reason = Hostile,
                Steps = [new(Hostile, Outcome.Failed)],
                Evidence = new(
                    [new(Hostile, [1, 2])],
                    [Hostile],
                    [Hostile],
                    [new(1, "device", Hostile, Hostile, Hostile)]
                ),
            },
        ],
    };

    [Test]
    public void The_report_opens_on_the_verdict_with_findings_first() =>
        HtmlReport
            .Render(Results)
            .Should()
            .MatchRegex(
                "(?s)<h1>1 scenario failed</h1>.*<h2>Findings</h2>.*<h2>Warnings</h2>.*<h2>What was tested</h2>.*<h2>Cast Design Checklist</h2>.*<h2>All scenarios</h2>"
            );

    [Test]
    public void A_pages_text_stays_text()
    {
        HtmlReport.Render(Results).Should().NotContain("<script").And.Contain("&lt;script&gt;");
        JobSummary.Render(Results).Should().NotContain("<script").And.NotContain("\n# [link]");
    }

    [Test]
    public void The_checklist_never_passes_what_was_not_checked() =>
        Checklist
            .Of(Results)
            .Where(row => row.Number is 1 or 4 or 7 or 8)
            .Select(row => row.Verdict)
            .Should()
            .Equal("Not checked", "Fails", "Passes", "Passes, partly checked");

    [Test]
    public void An_item_is_partly_checked_if_a_filter_left_some_of_it_out()
    {
        PlannedScenario[] planned = [new("Passes", ["checklist-7"], true), new("Other", ["checklist-7"], false)];

        var leftOut = Checklist.CountLeftOut(new(planned, IsExact: false), Results);

        Checklist.Of(Results with { LeftOutOfChecklist = leftOut })[6].Verdict.Should().Be("Passes, partly checked");
    }

    [Test]
    public void A_report_for_a_mail_holds_its_pictures_and_links_to_no_file() =>
        HtmlReport
            .RenderAlone(Results)
            .Split("</style>")[1]
            .Should()
            .Contain("src=\"data:image/png;base64,AQI=\"")
            .And.NotContainAny("report-files/", "traces/");

    [TestCase("\"png\": \"AQI=\"")]
    [TestCase("\"file\": \"report-files/a.png\"")]
    public void Results_open_with_a_picture_inside_them_or_beside_them(string picture)
    {
        using var folder = new TempFolder();
        folder.Write("report-files/a.png", "\u0001\u0002");
        folder.Write(
            RunResults.FileName,
            $$"""{ "formatVersion": 1, "setupEvidence": { "screenshots": [{ "title": "The page", {{picture}} }] } }"""
        );

        RunResults.Read(folder.Path).Screenshots.Single().Png.Should().Equal(1, 2);
    }

    [Test]
    [SetCulture("de-DE")]
    public void JUnit_is_well_formed_in_any_locale()
    {
        var root = XDocument.Parse(JUnitReport.Of(Results).ToString()).Root!;

        root.Attributes()
            .Select(each => each.ToString())
            .Should()
            .Contain(["tests=\"3\"", "failures=\"1\"", "skipped=\"1\"", "time=\"1.5\""]);
        root.Descendants("failure").Single().Value.Should().StartWith("<script>");
    }

    [Test]
    public void A_run_that_could_not_start_is_a_failure_in_JUnit() =>
        JUnitReport
            .Of(new() { SetupProblem = "No browser." })
            .Descendants("failure")
            .Single()
            .Value.Should()
            .Be("No browser.");

    [Test]
    public void A_late_setup_problem_loses_no_result_in_JUnit() =>
        JUnitReport.Of(Results with { SetupProblem = "No stub file." }).Descendants("testcase").Should().HaveCount(4);

    [Test]
    public void Scenarios_with_one_cause_are_one_finding_led_by_the_one_with_evidence()
    {
        ScenarioResult Failed(string name, string cause) =>
            new("Volume", name, Outcome.Failed) { Cause = cause, Reason = cause };
        var results = new RunResults
        {
            Scenarios =
            [
                Failed("A", "Odd."),
                Failed("B", "No LOAD."),
                Failed("C", "No LOAD.") with
                {
                    Evidence = new([], [], [], []),
                },
            ],
        };

        Finding
            .AllIn(results)
            .Select(finding => string.Concat(finding.Scenarios.Select(each => each.Name)))
            .Should()
            .Equal("CB", "A");
        JobSummary.Render(results).Should().Contain("No LOAD. (2 scenarios)");
    }

    [Test]
    public void A_warning_is_shown_everywhere_and_leaves_the_exit_code_alone()
    {
        var results = new RunResults { Scenarios = [Results.Scenarios[0]], Warnings = [new("Title", "It is risky.")] };

        (results.ExitCode, results.Verdict).Should().Be((0, "Every scenario passed, with 1 warning"));
        new[] { HtmlReport.Render(results), JobSummary.Render(results) }
            .Should()
            .AllSatisfy(text => text.Should().Contain("It is risky."));
        results.ToJson().Should().MatchRegex("(?s)\"warnings\": \\[.*\"text\": \"It is risky.\"");
    }

    [Test]
    public void A_crashed_browser_alone_is_no_verdict_on_the_player()
    {
        var crashed = Results.Scenarios[2] with { CauseKind = CauseKind.BrowserLost };

        new RunResults { Scenarios = [Results.Scenarios[0], crashed] }
            .ExitCode.Should()
            .Be(2);
        new RunResults { Scenarios = [Results.Scenarios[2], crashed] }
            .ExitCode.Should()
            .Be(1);
    }

    [Test]
    public void Under_a_policy_that_forbids_inline_styles_and_images_the_report_has_files_and_signs()
    {
        using var folder = new TempFolder();

        ReportWriter.Write(Results, new(folder.Path));

        var report = File.ReadAllText(folder.PathTo("report.html"));
        System
            .Text.RegularExpressions.Regex.Matches(report, "\"(report-files/[^\"]+)\"")
            .Select(match => folder.PathTo(match.Groups[1].Value))
            .Distinct()
            .Should()
            .HaveCount(2)
            .And.OnlyContain(file => File.Exists(file));
        report.Split("</style>")[1].Should().ContainAll(">✓<", ">✗<", ">–<");
    }

    [Test]
    public void An_annotation_is_one_line_whatever_the_page_said() =>
        Annotations
            .Of(Results with { Warnings = [new("a:b,c", "50%\n::error::x")] })
            .Should()
            .SatisfyRespectively(
                error => error.Should().StartWith("::error title=").And.NotContainAny("\n", "\u001b"),
                warning => warning.Should().Be("::warning title=a%3Ab%2Cc::50%25%0A::error::x")
            );

    [Test]
    public void A_run_of_nothing_but_skips_has_not_succeeded() =>
        new RunResults { Scenarios = [Results.Scenarios[1]] }
            .Should()
            .Match<RunResults>(run => !run.Succeeded && run.Verdict == "No scenario ran");
}
