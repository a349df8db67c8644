using CastAcceptance.Player;

namespace CastAcceptance.Tests;

/// <summary>
/// Runs the manual's <c>fakecast</c> commands as they are written, with our sample player for the made-up addresses. Those
/// that install it or make a project are run by <see cref="InstalledTests"/> and <see cref="PackageTests"/>.
/// </summary>
public sealed class CommandTests
{
    [Test]
    [Long]
    public async Task Each_page_works_from_top_to_bottom()
    {
        // The servers take their usual ports, and one starts a browser with its own media router.
        if (await Isolation.HasRunInsideAsync())
            return;
        await using var player = await PlayerServer.StartAsync();
        await using var webhook = new WebService();
        (string MadeUp, string Ours)[] addresses =
        [
            (@"https://(your\.site/watch(/42)?|player\.example/live)", $"{player.Url}watch/harbour-lights"),
            (@"https?://\S+/(tv|receiver)\.html", $"{player.Url}receivers/plain.html"),
            (@"https://cdn\.example/film", $"{player.Url}media/fmp4"),
            (@"https://hooks\.slack\.com/[^']*", webhook.Url),
        ];

        // The tests of the mail have a server to log in to.
        var count = 0;
        foreach (var page in Manual.Pages)
        {
            var lines = Manual
                .LinesIn(Manual.BlocksOf("sh", page))
                .Where(line => Regex.IsMatch(line, "^(npx |fakecast |export (?!.*Smtp))"))
                .Select(line => addresses.Aggregate(line, (text, each) => Regex.Replace(text, each.MadeUp, each.Ours)))
                .ToList();
            await RunAsync(lines);
            count += lines.Count;
        }

        count.Should().BeGreaterThan(15);
        webhook.Requests.Should().NotBeEmpty();
    }

    private static async Task RunAsync(List<string> lines)
    {
        using var folder = new TempFolder();
        folder.Write("login.json", "{}");
        var chrome = await folder.WriteBrowserAsync();

        var tool = Command.FakeCast();
        var (shell, servers) = (
            $"npx() {{ \"$@\"; }}; fakecast() {{ dotnet '{tool.Arguments[0]}' \"$@\"; }}",
            new List<Process>()
        );
        try
        {
            foreach (var line in lines)
            {
                var command = new Command(
                    "bash",
                    "-c",
                    $"{shell}\n{line.Replace("--chrome ", $"--chrome-path {chrome} --chrome ")}"
                )
                {
                    Folder = folder.Path,
                    Environment = new(tool.Environment)
                    {
                        ["GITHUB_STEP_SUMMARY"] = null,
                        ["CAST_Explore__Seconds"] = "30",
                    },
                };

                // Other tests run the whole suites.
                if (Regex.IsMatch(line, "test --(url|receiver) "))
                    command.Environment["CAST_Run__Tag"] = "smoke";
                if (line.StartsWith("export ", StringComparison.Ordinal))
                {
                    shell += $"\n{line}";
                }
                else if (line.Contains("fakecast serve"))
                {
                    servers.Add(command.Start());
                    await servers[^1].ReadUntilAsync("Ctrl+C");
                    _ = servers[^1].StandardOutput.BaseStream.CopyToAsync(Stream.Null);
                }
                else
                {
                    var (exitCode, output) = await command.RunAsync();
                    exitCode.Should().Be(0, $"{line}\n{output}");
                }
            }
        }
        finally
        {
            foreach (var server in servers)
            {
                server.Kill(entireProcessTree: true);
                await server.WaitForExitAsync();
                server.Dispose();
            }
        }
    }
}
