using CastAcceptance.Assurance;
using CastAcceptance.Support;
using static CastAcceptance.Tests.Attempts;

namespace CastAcceptance.Tests;

public sealed class AttemptFilesTests
{
    [Test]
    public void A_discovered_profile_goes_beside_the_users_own_and_extends_it(
        [Values("", "checks/News/")] string prefix
    )
    {
        const string Own = """{ "url": "https://player.test/", "cookies": { "session": "by-hand" } }""";
        using TempFolder results = new(),
            attempt = new();
        var own = results.Write($"{prefix}profile.json", Own);
        var saved = ProfileWriter.Save(Load(own), new(), attempt.Path, new());
        var files = new AttemptFiles(new(results.Path), prefix, Assert.Fail);

        var kept = files.WithKeptPaths(saved, attempt.Path);
        files.KeepAll(attempt.Path);

        File.ReadAllText(own).Should().Be(Own);
        kept.Should().Be(Path.GetFullPath(results.PathTo($"{prefix}profile-2.json")));
        Load(kept).Cookies.Should().ContainKey("session");
        Directory.GetFiles(results.PathTo(prefix), "profile*").Should().HaveCount(2);
    }

    [Test]
    public async Task A_run_loses_nobodys_files()
    {
        using var schedule = new Schedule().WithChecks("News");
        string[] names = ["checks/list.txt", "report-files/logo.png", "status.html"];
        foreach (var name in names)
            schedule.Folder.Write($"out/{name}", name);

        await schedule.CheckAsync(Frozen);
        await schedule.CheckAsync(Healthy);

        Directory
            .GetFiles(schedule.Folder.PathTo("out"), "*", SearchOption.AllDirectories)
            .Select(File.ReadAllText)
            .Should()
            .Contain(names);
        schedule.Output.Should().Contain("It is kept as status.html.bak");
    }

    private static PlayerProfile Load(string file) =>
        ProfileLoader.Load(new() { Player = new() { Profile = file } }, new());
}
