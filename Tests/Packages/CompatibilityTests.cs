using System.Text.RegularExpressions;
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
