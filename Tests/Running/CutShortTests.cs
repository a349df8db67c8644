using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Runs that a signal or a full disk ends.</summary>
public sealed class CutShortTests
{
    [TestCase("TERM", "-", 143)]
    [TestCase("INT", "-", 130, Category = LongAttribute.Category)]
    [TestCase("HUP", "", 129, Category = LongAttribute.Category)]
    [Platform("Linux")]
    public async Task An_interrupted_run_reports_what_had_finished(string signal, string group, int exitCode)
    {
        using var folder = new TempFolder();
        var command = ScenarioRun.CommandFor(
            "Sabotage",
            ("Run:Tag", "before-hang,hang"),
            ("Run:Workers", "1"),
            ("Run:Results", folder.Path),
            ("Browser:Sandbox", "false")
        );
        command.Environment["GITHUB_STEP_SUMMARY"] = folder.PathTo("summary.md");

        // A process that is started in the background inherits some signals as ignored.
        string[] inOwnGroup = ["--default-signal", "setsid", command.Program, .. command.Arguments];
        using var run = (command with { Program = "env", Arguments = inOwnGroup }).Start();
        (await run.ReadUntilAsync("hanging")).Should().Contain("without its sandbox, since Browser:Sandbox is false");

        await new Command("sh", "-c", $"kill -{signal} {group}{run.Id}").RunAsync();

        (await run.StandardOutput.ReadToEndAsync()).Should().Contain($"cut short by SIG{signal}");
        await run.WaitForExitAsync();
        run.ExitCode.Should().Be(exitCode);
        RunResults.Read(folder.Path).Scenarios.Should().ContainSingle().Which.Reason.Should().Contain("Attic TV");
        string[] reports = ["report.html", "junit.xml", "results.json", "summary.md"];
        reports.Should().AllSatisfy(name => File.ReadAllText(folder.PathTo(name)).Should().Contain("cut short"));
    }

    [Test]
    public void No_scenario_is_blamed_for_the_browser_that_the_signal_ended()
    {
        var log = new RunLog(new());
        log.Record(new("F", "Finished", Outcome.Passed));
        log.Record(new("F", "Lost its browser first", Outcome.Failed) { CauseKind = CauseKind.BrowserLost });

        log.CutShort("SIGTERM");
        log.Record(new("F", "Ended afterwards", Outcome.Failed));

        log.Summarize().Scenarios.Select(scenario => scenario.Name).Should().Equal("Finished");
        log.Summarize().Succeeded.Should().BeFalse();
    }

    [TestCase("CAST_Run__Results", "0", "*The results cannot be written to*No space left on device*")]
    [TestCase("CAST_Run__Results", "12k", "*The results cannot be written to*No space left on device*")]
    [TestCase("TMPDIR", "0", "*The disk of the temporary folder*is full*")]
    [Platform("Linux")]
    public async Task A_full_disk_is_the_runs_own_trouble(string variable, string free, string message)
    {
        var canMount = await new Command("unshare", "-rm", "true").RunAsync();
        Prerequisite.Require(canMount.ExitCode == 0, "A mount namespace");
        using var folder = new TempFolder();
        var command = ScenarioRun.CommandFor(
            "Features",
            ("Run:Scenario", variable == "TMPDIR" ? "pauses" : "no such title"),
            ("Run:Results", folder.PathTo("out"))
        );
        var disk = command.Environment[variable] = Directory.CreateDirectory(folder.PathTo("disk")).FullName;
        var script = $"""
            mount -t tmpfs -o size=64k tmpfs "$0" && cat /dev/zero >"$0/fill"
            truncate -s -{free} "$0/fill"; "$@"; code=$?; ls "$0"; exit $code
            """;
        string[] arguments = ["-rm", "sh", "-c", script, disk, command.Program, .. command.Arguments];

        var (exitCode, output) = await (command with { Program = "unshare", Arguments = arguments }).RunAsync();

        exitCode.Should().Be(2, output);
        output.Should().Match(message).And.NotContain("\nresults.json");
    }
}
