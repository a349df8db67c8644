namespace CastAcceptance.Tests;

/// <summary>Compares the stand-in with traces that were recorded from Google's SDK.</summary>
internal sealed class SenderConformanceTests
{
    [Test]
    public async Task The_stand_in_has_Googles_surface_and_matches_every_recorded_flow()
    {
        using var sdk = await WriteSdkAsync();
        var traces = Directory.GetFiles(Repository.PathTo("Tests/FakeCast/Sender/traces")).Length;

        var (exitCode, output) = await CheckAsync(sdk);

        exitCode.Should().Be(0, output);
        output
            .Should()
            .Contain($"{traces + 1} passed, 0 failed", "every trace has a flow, and the surface is one more check");
    }

    [Test]
    public async Task The_check_fails_an_SDK_that_behaves_differently()
    {
        using var sdk = await WriteSdkAsync();
        sdk.Write("base.js", File.ReadAllText(sdk.PathTo("base.js")).Replace("'STOP_MEDIA'", "'STOP'"));

        var (exitCode, output) = await CheckAsync(sdk, "media-stop");

        exitCode.Should().Be(1);
        output.Should().Contain("FAIL media-stop").And.Contain("STOP_MEDIA");
    }

    private static async Task<TempFolder> WriteSdkAsync()
    {
        Prerequisite.Program("chromium");
        Prerequisite.NpmPackage("playwright-core");
        var folder = new TempFolder();
        var (exitCode, output) = await Command.FakeCast("sdk", "--out", folder.Path).RunAsync();
        exitCode.Should().Be(0, output);
        return folder;
    }

    private static Task<(int ExitCode, string Output)> CheckAsync(TempFolder sdk, params string[] filter) =>
        new Command(
            Prerequisite.Program("node"),
            ["Tests/FakeCast/Sender/check/check.js", "--sdk", sdk.Path, .. filter]
        ).RunAsync();
}
