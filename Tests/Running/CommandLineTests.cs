using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class CommandLineTests
{
    [Test]
    public async Task Options_override_variables_and_paths_start_at_the_current_folder()
    {
        using var folder = new TempFolder();
        var command = Runner(
            "--tag",
            "@playback and not volume",
            "--scenario",
            "Pausing in the browser",
            "--results",
            "out",
            "--workers=1"
        );
        command.Environment["cast_run__tag"] = "queue";

        var (exitCode, output) = await (command with { Folder = folder.Path }).RunAsync();

        exitCode.Should().Be(0, output);
        RunResults.Read(folder.PathTo("out")).Tally.Should().Be("1 passed, 0 failed, 0 skipped");
    }

    [TestCase("--help", 0, "--url <ADDRESS>")]
    [TestCase("-h", 0, "Examples:")]
    [TestCase("--ulr=https://player.test/?token=opensesame", 2, "There is no option --ulr. Did you mean --url?")]
    [TestCase("--url", 2, "--url")]
    [TestCase("-Ulr", 2, "There is no parameter -Ulr. Did you mean -Url?")]
    [TestCase("-TestMial", 2, "Did you mean -TestMail?")]
    public async Task The_runner_explains_itself(string argument, int expected, string words)
    {
        var (exitCode, output) = await Runner(argument).RunAsync();

        exitCode.Should().Be(expected, output);
        output.Should().Contain(words).And.NotContain("opensesame");
    }

    [TestCase("-Help")]
    [TestCase("--help")]
    [TestCase("-h")]
    [Platform(Exclude = "Win")]
    public async Task The_script_prints_a_page_that_names_every_parameter(string argument)
    {
        var options = Regex
            .Matches((await Runner("--help").RunAsync()).Output, @"(?m)^  --([\w-]+)")
            .Select(match => $"  -{match.Groups[1].Value.Replace("-", "")}")
            .ToList();

        var (exitCode, output) = await new Command(Repository.PathTo("run-tests.sh"), argument).RunAsync();

        exitCode.Should().Be(0, output);
        options.Should().HaveCountGreaterThan(10);
        output.ToLowerInvariant().Should().ContainAll([.. options, "  -all", "  -long"]);
    }

    [TestCase("--url", "nowhere", "--url must be a full address")]
    [TestCase("-URL", "nowhere", "-URL must be a full address")]
    [TestCase("-Workers", "0", "-Workers must be from 1 to 64")]
    [TestCase("--workers", "many", "--workers must be a whole number")]
    public async Task A_message_names_a_parameter_as_it_was_spelt(string name, string value, string words)
    {
        using var folder = new TempFolder();

        var (exitCode, output) = await Runner(name, value, "-Results", folder.PathTo("new")).RunAsync();

        exitCode.Should().Be(2, output);
        output.Should().Contain(words);
        RunResults.Read(folder.PathTo("new")).SetupProblem.Should().Contain(words);
    }

    [Test]
    public void Both_scripts_look_at_the_same_folders_to_tell_whether_to_build() =>
        File.ReadAllText(Repository.PathTo("run-tests.sh"))
            .Should()
            .Contain($"  {string.Join(' ', SourceFolders())} -newer");

    [TestCase(null, "Features.dll -Tag smoke")]
    [TestCase("Support/Pages/Edited.cs", "run-tests.ps1 -Tag smoke")]
    [TestCase("Directory.Build.props", "run-tests.ps1 -Tag smoke")]
    [Platform(Exclude = "Win")]
    public async Task The_script_starts_the_program_itself_unless_a_source_has_changed(string? edited, string started)
    {
        const string Program = "artifacts/bin/Features/debug/CastAcceptance.Features.dll";
        using var checkout = new TempFolder();
        string[] copied = ["run-tests.sh", "global.json", "Directory.Build.props", ".config/dotnet-tools.json"];
        foreach (var name in copied)
            checkout.Write(name, await File.ReadAllTextAsync(Repository.PathTo(name)));
        foreach (var folder in SourceFolders())
            checkout.Write($"{folder}/Source.cs", "");
        checkout.Write(Program, "");
        await checkout.WriteProgramAsync("bin/dotnet", "echo \"$@\"");
        var built = DateTime.UtcNow.AddMinutes(1);
        File.SetLastWriteTimeUtc(checkout.Write($"{Program}.sources", ""), built);
        if (edited is not null)
            File.SetLastWriteTimeUtc(checkout.Write(edited, ""), built.AddSeconds(1));

        var (_, output) = await new Command("bash", checkout.PathTo("run-tests.sh"), "-Tag", "smoke")
        {
            Environment =
            {
                ["PATH"] = $"{checkout.PathTo("bin")}:{Environment.GetEnvironmentVariable("PATH")}",
                ["CAST_Browser__Path"] = "any",
            },
        }.RunAsync();

        output.Trim().Should().EndWith(started);
    }

    private static IEnumerable<string> SourceFolders() =>
        File.ReadLines(Repository.PathTo("run-tests.ps1"))
            .Single(line => line.Contains("$folders = "))
            .Split('\'')
            .Where((_, index) => index % 2 == 1);

    private static Command Runner(params string[] arguments)
    {
        var command = ScenarioRun.CommandFor("Features");
        return command with { Arguments = [.. command.Arguments, .. arguments] };
    }
}
