namespace CastAcceptance.Tests;

/// <summary>The CI servers' files are linted, since neither server runs here.</summary>
public sealed class ScheduleFileTests
{
    private static IEnumerable<string> Workflows =>
        Directory
            .GetFiles(Repository.PathTo(".github/workflows"))
            .Select(file => $".github/workflows/{Path.GetFileName(file)}")
            .Concat(["Template/content/.github/workflows/cast.yml", "Tool/Init/cast.yml.in"]);

    [TestCaseSource(nameof(Workflows))]
    [TestCase("action.yml")]
    public async Task A_workflow_is_valid(string file)
    {
        var (exitCode, output) = await new Command(
            Prerequisite.Program("node"),
            Path.Combine(Prerequisite.NpmPackage("@action-validator/cli"), "cli.mjs"),
            file
        ).RunAsync();

        exitCode.Should().Be(0, output);
    }

    [Test]
    public async Task The_workflows_pass_actionlint()
    {
        var program = Repository.PathTo("artifacts/actionlint/bin/actionlint");
        if (!File.Exists(program))
        {
            Assert.Ignore(
                "./run-tests.sh -All installs actionlint where there is micromamba. On GitHub, a job of its own runs it."
            );
        }

        var (exitCode, output) = await new Command(program, [.. Workflows]).RunAsync();

        exitCode.Should().Be(0, output);
    }

    [Test]
    public async Task The_Jenkinsfiles_are_valid()
    {
        // Given no Java, the linter would download one. Without --noserver it would leave a server running.
        var (exitCode, output) = await new Command(
            Prerequisite.Program("node"),
            Path.Combine(Prerequisite.NpmPackage("npm-groovy-lint"), "lib/index.js"),
            "--noserver",
            "--no-insight",
            "--javaexecutable",
            Prerequisite.Program("java"),
            "--javaoptions=-XX:TieredStopAtLevel=1",
            "--config",
            "recommended-jenkinsfile",
            "--failon",
            "warning",
            "Jenkinsfile",
            "Template/content/Jenkinsfile"
        ).RunAsync();

        exitCode.Should().Be(0, output);
        output.Should().Contain("linted files");
    }
}
