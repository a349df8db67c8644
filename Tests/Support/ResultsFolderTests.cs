using CastAcceptance.Runner.Reports;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class ResultsFolderTests
{
    private static readonly RunResults Failed = new()
    {
        Started = DateTimeOffset.UtcNow,
        Scenarios = [new("Playback", "Pausing", Outcome.Failed) { Reason = "It plays on." }],
    };

    [TestCase("report-files/notes/q3.txt")]
    [TestCase("report-files/0123456789abcdef.png")]
    [TestCase("explored/mine.feature")]
    [TestCase("profile.json")]
    [TestCase("player.schema.json")]
    public void Somebody_elses_file_stays_where_it_is(string name)
    {
        using var folder = new TempFolder();
        folder.Write(name, "theirs");

        Run(folder);
        Run(folder);

        File.ReadAllText(folder.PathTo(name)).Should().Be("theirs");
    }

    [TestCase("report.html")]
    [TestCase("junit.xml")]
    [TestCase("results.json")]
    [TestCase("report-files/report.css")]
    public void Somebody_elses_file_with_a_reports_name_is_kept_under_another_and_the_run_says_so(string name)
    {
        using var folder = new TempFolder();
        folder.Write(name, "theirs");
        var said = Run(folder);
        folder.Write(name, "edited");
        Run(folder);

        said.Should().ContainSingle().Which.Should().Contain($"{name}.bak");
        File.ReadAllText(folder.PathTo($"{name}.bak")).Should().Be("theirs");
        File.ReadAllText(folder.PathTo($"{name}-2.bak")).Should().Be("edited");
        Run(folder).Should().BeEmpty();
    }

    [Test]
    public void Our_own_files_are_deleted_unless_they_were_edited()
    {
        using var folder = new TempFolder();
        var results = new ResultsFolder(folder.Path);
        ReportWriter.Write(Failed, results);
        results.Offer("explored/a.feature", "found");
        folder.Write(results.Offer("explored/b.feature", "found"), "edited");

        results.Prepare();
        results.Clear("explored");

        FilesIn(folder).Should().BeEquivalentTo("explored/b.feature", WrittenFiles.ListName);
        results.Offer("explored/b.feature", "found").Should().Be("explored/b-2.feature");
    }

    [Test]
    public void The_reports_of_a_release_that_kept_no_list_are_known_for_ours([Values] bool hasScenarios)
    {
        using var folder = new TempFolder();
        ReportWriter.Write(hasScenarios ? Failed : new(), new(folder.Path));
        File.Delete(folder.PathTo(WrittenFiles.ListName));
        folder.Write("report-files/logo.png", "theirs");
        folder.Write("status.html", "<p><small>Each bar is a day in UTC, and shows its worst run.");

        new ResultsFolder(folder.Path).Prepare();
        new ResultsFolder(folder.Path).Write("status.html", "new");

        FilesIn(folder).Should().BeEquivalentTo("report-files/logo.png", "status.html", WrittenFiles.ListName);
    }

    [TestCase(5, "profile.json")]
    [TestCase(3600, "profile-2.json")]
    public void That_releases_profile_is_replaced_only_if_it_dates_from_its_run(int secondsAfterStart, string next)
    {
        using var folder = new TempFolder();
        var started = DateTime.UtcNow.AddDays(-1);
        var facts = new Dictionary<string, string> { ["Profile"] = "Found, and saved profile.json" };
        folder.Write("out/results.json", (Failed with { Started = started, Seconds = 30, Facts = facts }).ToJson());
        File.SetLastWriteTimeUtc(folder.Write("out/profile.json", "{}"), started.AddSeconds(secondsAfterStart));

        Save(folder, new()).Should().Be(folder.PathTo($"out/{next}"));
    }

    [Test]
    public void A_saved_profile_is_replaced_by_the_next()
    {
        using var folder = new TempFolder();
        Save(folder, new() { Url = "https://one.test/" });

        Save(folder, new() { Url = "https://two.test/" }).Should().Be(folder.PathTo("out/profile.json"));
    }

    [TestCase("out/profile.json", "./profile.json")]
    [TestCase("mine.json", "../mine.json")]
    public void A_saved_profile_that_a_run_was_given_is_never_replaced(string given, string extended)
    {
        using var folder = new TempFolder();
        var first = Save(folder, new() { Url = "https://one.test/" });
        var text = File.ReadAllText(first);
        folder.Write("mine.json", """{ "Extends": "out/profile" }""");

        var second = Save(
            folder,
            ProfileLoader.Load(
                new()
                {
                    Folder = folder.Path,
                    Player = new() { Profile = given },
                },
                new()
            )
        );

        JsonNode.Parse(File.ReadAllText(second))!["extends"]!.ToString().Should().Be(extended);
        Save(folder, new() { Url = "https://two.test/" }).Should().Be(second);
        File.ReadAllText(first).Should().Be(text);
    }

    private static string Save(TempFolder folder, PlayerProfile profile) =>
        ProfileWriter.Save(profile, new(), folder.PathTo("out"), new());

    private static IEnumerable<string> FilesIn(TempFolder folder) =>
        Directory
            .GetFiles(folder.Path, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder.Path, file).Replace('\\', '/'));

    private static List<string> Run(TempFolder folder)
    {
        var (results, said) = (new ResultsFolder(folder.Path), new List<string>());
        results.MovedAside += said.Add;
        results.Prepare();
        results.Clear("explored");
        ProfileWriter.Save(new(), new(), folder.Path, new());
        ReportWriter.Write(Failed, results);
        return said;
    }
}
