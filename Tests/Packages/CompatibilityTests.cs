using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>The template on the other versions that users may have. Tests.csproj downloads them.</summary>
[Long]
public sealed class CompatibilityTests : PackageFixture
{
    // Reqnroll.NUnit is held at 3.0, so this mix is forced.
    private const string Reqnroll33 = """
        <PropertyGroup><NoWarn>NU1608</NoWarn></PropertyGroup>
        <ItemGroup>
          <PackageReference Include="Reqnroll" Version="3.3.4" />
          <PackageReference Include="Reqnroll.Tools.MsBuild.Generation" Version="3.3.4" />
        </ItemGroup>
        """;

    [TestCase("OldReqnrollOldSelenium", "", "4.47.0")]
    [TestCase("NewReqnrollNewSelenium", Reqnroll33, "4.53.0")]
    public async Task The_whole_template_passes(string name, string reqnroll, string selenium)
    {
        await NewProjectAsync(name, project =>
            Adding(reqnroll, Regex.Replace(project, "(Selenium.WebDriver\" Version=\")[^\"]*", $"${{1}}{selenium}"))
        );

        await SucceedAsync(Dotnet("test", name, "--no-restore"));

        (await File.ReadAllTextAsync(Home.PathTo($"{name}/obj/project.assets.json")))
            .Should()
            .Contain($"Selenium.WebDriver/{selenium}");
        RunResults
            .Read(Home.PathTo($"{name}/TestResults"))
            .Scenarios.Count(each => each.Outcome == Outcome.Passed && each.Tags.Contains(SuiteGate.Tag))
            .Should()
            .BeGreaterThan(40);
        ShouldHaveReqnrollsReports(name);
    }

    [Test]
    public async Task A_file_whose_only_scenario_is_mistyped_stops_a_run_on_the_newest_Reqnroll()
    {
        await NewProjectAsync("Slip", project => Adding(Reqnroll33, project));
        Home.Write(
            "Slip/Features/Slip.feature",
            "Feature: Slip\n  scenario: Lost\n    Given a Chromecast named \"TV\"\n"
        );

        var (exitCode, output) = await Dotnet("test", "Slip", "--no-restore").RunAsync();

        exitCode.Should().Be(1, output);
        output.Should().Contain("Features/Slip.feature:2: This line is read as a description");

        (exitCode, output) = await Dotnet("run", "--project", "Slip", "--no-build", "--", "--scenario", "Lost")
            .RunAsync();

        exitCode.Should().Be(2, output);
        output.Should().Contain("Features/Slip.feature:2:");
    }

    [TestCase("ExploreOldReqnroll", "")]
    [TestCase("ExploreNewReqnroll", Reqnroll33)]
    public async Task What_the_explorer_writes_fails_on_the_broken_page_and_passes_on_the_mended_one(
        string name,
        string reqnroll
    )
    {
        await NewProjectAsync(name, project => Adding(reqnroll, project));
        var script = Home.PathTo($"{name}/SamplePlayer/player.js");
        var mended = await File.ReadAllTextAsync(script);
        await File.WriteAllTextAsync(
            script,
            Defect.InTheSuite.Single(each => each.Name == "No title is sent").ApplyTo(mended)
        );
        async Task<string> RunAsync(int exitCode, params string[] options)
        {
            var command = Dotnet(["run", "--no-restore", "--", .. options]) with { Folder = Home.PathTo(name) };
            (command.Environment["CAST_Explore__Seconds"], command.Environment["CAST_Explore__Seed"]) = ("30", "1");
            var ended = await command.RunAsync();
            ended.ExitCode.Should().Be(exitCode, ended.Output);
            return ended.Output;
        }

        await RunAsync(1, "--explore");
        (await RunAsync(1, "--tag", "explored")).Should().Contain("Nothing matches the filter");

        Directory.Move(Home.PathTo($"{name}/TestResults/explored"), Home.PathTo($"{name}/Features/explored"));
        (await RunAsync(1, "--tag", "explored")).Should().Contain("has neither a title nor artwork");
        await File.WriteAllTextAsync(script, mended);
        await RunAsync(0, "--tag", "explored");
    }

    // What such projects would restore is not in the cache, so each is imitated.
    [TestCase(
        "CAST001",
        "CheckCastFramework",
        "<PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup>"
    )]
    [TestCase(
        "CAST002",
        "CheckCastRunner",
        "<ItemGroup><RuntimeCopyLocalItems Include='x.dll' NuGetPackageId='Reqnroll.xUnit' /></ItemGroup>"
    )]
    [TestCase(
        "CAST003",
        "UpdateFeatureFilesInProject",
        "<ItemGroup><ReqnrollFeatureFiles Remove='@(_CastCopy)' /></ItemGroup>"
    )]
    public async Task A_project_that_lacks_something_gets_one_build_error(string code, string before, string change)
    {
        await NewProjectAsync(code, project =>
            Adding($"<Target Name='Imitate' BeforeTargets='{before}'>{change}</Target>", project)
        );

        var (exitCode, output) = await Dotnet("build", code, "--no-restore").RunAsync();

        exitCode.Should().Be(1, output);
        Regex
            .Matches(output, @"error (\w+)")
            .Select(match => match.Groups[1].Value)
            .Distinct()
            .Should()
            .Equal([code], output);
    }

    private static string Adding(string xml, string project) =>
        project.Replace("</Project>", $"{xml}</Project>", StringComparison.Ordinal);
}
