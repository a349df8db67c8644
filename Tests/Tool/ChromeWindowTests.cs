namespace CastAcceptance.Tests;

[Platform(Exclude = "Win", Reason = "The browser is started by a shell script.")]
public sealed class ChromeWindowTests
{
    [Test]
    public async Task A_missing_browser_gets_one_line()
    {
        using var folder = new TempFolder();

        var (exitCode, output) = await Serve(folder).RunAsync();

        exitCode.Should().Be(1);
        output.TrimEnd().Should().Match("The browser *browser cannot be started*--chrome-path.").And.NotContain("\n");
    }

    [Test]
    public async Task The_server_says_whenever_its_browser_has_no_sandbox()
    {
        using var folder = new TempFolder();
        await folder.WriteProgramAsync("browser", "sleep 600");
        using var process = Serve(folder).Start();

        var banner = await process.ReadUntilAsync("Ctrl+C");

        process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync();
        banner.Contains("runs without its sandbox").Should().Be(Environment.IsPrivilegedProcess);
    }

    [TestCase("", "GET_STATUS")]
    [TestCase("--disable-features=MediaRouter", "its media router is switched off", Category = LongAttribute.Category)]
    public async Task A_stock_Chromium_trusts_the_device_unless_its_router_is_off(string lastSwitch, string logged)
    {
        using var folder = new TempFolder();
        await folder.WriteBrowserAsync(lastSwitch);
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));

        using var process = (await Isolation.AroundAsync(Serve(folder))).Start();

        try
        {
            string? line;
            do line = await process.StandardOutput.ReadLineAsync(patience.Token);
            while (line?.Contains(logged, StringComparison.Ordinal) == false);
            line.Should().Contain(logged);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
            await process.WaitForExitAsync();
        }
    }

    private static Command Serve(TempFolder folder) =>
        Command.FakeCast(
            "serve",
            "--port",
            "0",
            "--castv2-port",
            "0",
            "--authority",
            folder.Path,
            "--chrome",
            "--chrome-path",
            folder.PathTo("browser")
        );
}
