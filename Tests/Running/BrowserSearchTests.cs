using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Browsers as other machines have them, played by scripts.</summary>
[Platform("Linux")]
[Parallelizable(ParallelScope.All)]
public sealed class BrowserSearchTests
{
    private static readonly (string, string)[] OneScenario =
    [
        ("Run:Scenario", "Pausing in the browser"),
        ("Run:Workers", "1"),
    ];

    [Test]
    public async Task A_browser_that_cannot_start_is_passed_over_with_its_own_words()
    {
        using var folder = new TempFolder();
        await folder.WriteProgramAsync(
            "google-chrome",
            "echo '[1:1:FATAL:zygote.cc(1)] No usable sandbox!' >&2; exit 1"
        );
        var command = ScenarioRun.CommandFor(
            "Features",
            [.. OneScenario, ("Browser:Name", "Chrome"), ("Run:Results", folder.Path)]
        );
        command.Environment["PATH"] = $"{folder.Path}:{Environment.GetEnvironmentVariable("PATH")}";

        var (exitCode, output) = await command.RunAsync();

        exitCode.Should().Be(0, output);
        output.Should().MatchRegex("Passed over: .*google-chrome.*No usable sandbox!");
    }

    [TestCase("good", "snapshot good", "Passed over: */snapshot cannot decode H.264*")]
    [TestCase("broken", "snapshot broken snapshot", "/*/snapshot cannot decode H.264*Install Chrome*")]
    [TestCase("snapshot2", "snapshot snapshot2", "/*/snapshot2 cannot decode H.264*Install Chrome*")]
    public async Task A_browser_with_no_H264_is_the_last_resort(string second, string started, string note)
    {
        using var folder = new TempFolder();
        InstalledBrowser[] installed =
        [
            new(BrowserName.Chromium, folder.Write("snapshot", "")),
            new(BrowserName.Chrome, folder.Write(second, "")),
        ];
        var tried = new List<string>();

        var notes = await BrowserSearch.StartOneAsync(new() { Sandbox = true }, installed, (browser, _) =>
        {
            tried.Add(Path.GetFileName(browser.Path));
            return tried[^1] == "broken" ? throw new SetupException("It broke.") : Task.FromResult(tried[^1] == "good");
        });

        string.Join(' ', tried).Should().Be(started);
        notes.Should().ContainMatch(note);
    }

    [Test]
    public async Task A_sandbox_that_is_demanded_is_never_left_off([Values] bool sandbox)
    {
        using var folder = new TempFolder();
        var settings = new BrowserSettings { Path = folder.Write("chrome", ""), Sandbox = sandbox };
        var tried = new List<bool>();

        var search = () => BrowserSearch.StartOneAsync(settings, InstalledBrowser.FindAll(settings), (_, hasSandbox) =>
            {
                tried.Add(hasSandbox);
                throw new SetupException("It broke.");
            });

        await search.Should().ThrowAsync<SetupException>().WithMessage("It broke.");
        tried.Should().Equal(sandbox);
    }

    [Test]
    public async Task The_run_says_whenever_its_browser_has_no_sandbox(
        [Values(null, true, false)] bool? sandbox,
        [Values("--lang=en", "--no-sandbox")] string argument
    )
    {
        using var folder = new TempFolder();
        var settings = new BrowserSettings
        {
            Path = folder.Write("chrome", ""),
            Sandbox = sandbox,
            Arguments = { argument },
        };
        IReadOnlyList<string> given = [];

        var notes = await BrowserSearch.StartOneAsync(
            settings,
            InstalledBrowser.FindAll(settings),
            (browser, hasSandbox) =>
                Task.FromResult(
                    (given = ChromiumLauncher.Options(browser.Name, settings, hasSandbox).Arguments).Count > 0
                )
        );

        notes.Any(note => note.Contains("runs without its sandbox")).Should().Be(given.Contains("--no-sandbox"));
    }

    [TestCase("#!/bin/sh\nexec /snap/bin/chromium \"$@\"", "chromium")]
    [TestCase("#!/bin/sh\nexec /usr/lib/chromium/chromium \"$@\"", null)]
    public void Ubuntus_stand_in_for_a_snap_is_recognised(string script, string? snap)
    {
        using var folder = new TempFolder();

        new InstalledBrowser(BrowserName.Chromium, folder.Write("chromium-browser", script)).Snap.Should().Be(snap);
    }
}
