using System.Net.WebSockets;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class ReplayCommandTests
{
    private const string TwoEntries =
        """{"timeline":[{"time":0,"ipcMessage":" not JSON: é😀 "},{"time":1,"ipcMessage":"{ \"a\": 1.0 }"}]}""";

    [Test]
    public async Task Each_connection_gets_the_frames_unchanged_and_in_order()
    {
        await using var server = await ReplayServer.StartAsync(ReceiverScenario.Parse(TwoEntries), new() { Port = 0 });
        using var first = await IpcClient.ConnectAsync(server.Url.Port);
        using var second = await IpcClient.ConnectAsync(server.Url.Port);

        foreach (var page in new[] { first, second })
        {
            new[] { await page.ReceiveAsync(), await page.ReceiveAsync() }
                .Should()
                .Equal(" not JSON: é😀 ", "{ \"a\": 1.0 }");
        }
    }

    [TestCase("https://other.test", "localhost")]
    [TestCase("http://localhost:3000", "rebound.test")]
    public async Task Another_site_is_refused(string origin, string host)
    {
        await using var server = await ReplayServer.StartAsync(ReceiverScenario.Parse(TwoEntries), new() { Port = 0 });

        await FluentActions
            .Awaiting(() => IpcClient.ConnectAsync(server.Url.Port, origin, host))
            .Should()
            .ThrowAsync<WebSocketException>()
            .WithMessage("*403*");
    }

    [Test]
    public async Task A_broken_file_is_named_and_fails_the_command()
    {
        using var folder = new TempFolder();

        var (exitCode, output) = await Command
            .FakeCast("replay", folder.Write("bad.json", """{"timeline":[{"time":0}]}"""))
            .RunAsync();

        exitCode.Should().Be(1);
        output.Should().Contain("bad.json: entry 1 (timeline[0]) has no \"ipcMessage\".");
    }

    [Test]
    public async Task One_replay_names_a_difference_and_fails_the_command()
    {
        using var folder = new TempFolder();
        var file = folder.Write(
            "old.json",
            """{"timeline":[{"time":600000,"ipcMessage":"ask"}],"fakecast":{"version":1,"replies":[{"after":1,"time":600000,"ipcMessage":"yes"}]}}"""
        );
        using var tool = Command.FakeCast("replay", file, "--port", "0", "--skip-lead-in", "--once").Start();
        try
        {
            using var page = await IpcClient.ConnectAsync(
                new Uri((await tool.StandardOutput.ReadLineAsync())!.Split(' ')[^1]).Port
            );
            await page.ReceiveAsync();
            await page.SendAsync("no");

            (await tool.StandardOutput.ReadToEndAsync()).Should().Contain("was \"yes\", and is now \"no\"");
            await tool.WaitForExitAsync();
            tool.ExitCode.Should().Be(1);
        }
        finally
        {
            tool.Kill();
        }
    }
}
