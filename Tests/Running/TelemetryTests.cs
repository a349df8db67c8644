namespace CastAcceptance.Tests;

public sealed class TelemetryTests
{
    private const string Variable = "REQNROLL_TELEMETRY_ENABLED";

    [Test]
    public async Task A_run_switches_Reqnrolls_telemetry_off()
    {
        using var results = new TempFolder();
        var command = ScenarioRun.CommandFor("Sabotage", ("Run:Tag", "telemetry"), ("Run:Results", results.Path));
        command.Environment[Variable] = null;

        var (exitCode, output) = await command.RunAsync();

        exitCode.Should().Be(0, output);
    }

    [TestCase("BeforeUpdateFeatureFilesInProject")]
    [TestCase("ReqnrollCreateProcessFeatureFileInputsCacheFile", Category = LongAttribute.Category)]
    public async Task A_build_switches_it_off_before_Reqnrolls_first_target(string target)
    {
        using var folder = new TempFolder();
        var project = folder.Write(
            "build.proj",
            $"""
            <Project>
              <Import Project="{Repository.PathTo(
                "StepDefinitions/buildTransitive/CastAcceptance.StepDefinitions.props"
            )}" />
              <Target Name="{target}">
                <Message Importance="high" Text="It is [$([System.Environment]::GetEnvironmentVariable('{Variable}'))]" />
              </Target>
            </Project>
            """
        );

        var (_, output) = await new Command("dotnet", "msbuild", project, $"-target:{target}", "-nodeReuse:false")
        {
            Environment = { [Variable] = null },
        }.RunAsync();

        output.Should().Contain("It is [0]");
    }
}
