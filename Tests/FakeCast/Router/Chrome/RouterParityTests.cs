using CastAcceptance.Browsing.Browsers;
using CastAcceptance.FakeCast;
using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

/// <summary>
/// One page and one device, through our router and through Chrome's. CASTACCEPTANCE_FLOWS chooses flows by a pattern, and
/// CASTACCEPTANCE_RECORD=true stores Chrome's answers afresh.
/// </summary>
public sealed class RouterParityTests
{
    private const string Chat = "urn:x-cast:test.chat";

    [Test]
    public Task Our_router_gives_the_answers_that_Chrome_gave() => CompareAsync("ours");

    [Test]
    [Long]
    public async Task Chrome_still_gives_those_answers()
    {
        if (!await Isolation.HasRunInsideAsync())
        {
            await CompareAsync(
                Environment.GetEnvironmentVariable("CASTACCEPTANCE_RECORD") == "true"
                    ? ["chrome", "--record"]
                    : ["chrome"]
            );
        }
    }

    private static async Task CompareAsync(params string[] arguments)
    {
        Prerequisite.NpmPackage("playwright-core");
        using var authority = new TempFolder();
        await using var server = await CastServer.StartAsync(new() { AuthorityFolder = authority.Path }, new());
        var network = server.Networks.Add(
            new([new(ChromeSwitches.NameOf(server.Options.Bind), Castv2Port: 0)], FrozenClock: true)
        );
        network
            .Cast.Apps.Register("5C3F0A3C")
            .Listen(Chat, message =>
            {
                if (message.Text.Contains("EVERYONE", StringComparison.Ordinal))
                    network.Cast.Devices[0].Broadcast(Chat, "to everyone");
                else
                    message.Reply($"heard {message.Text}");
            });
        var node = new Command(
            Prerequisite.Program("node"),
            [
                "Tests/FakeCast/Router/Chrome/compare.js",
                .. arguments,
                Environment.GetEnvironmentVariable("CASTACCEPTANCE_FLOWS") ?? ".",
            ]
        )
        {
            Environment =
            {
                ["FAKECAST_URL"] = $"{server.Address}",
                ["FAKECAST_NETWORK"] = network.Id,
                ["ROOT_PEM"] = authority.PathTo("root.pem"),
                ["CHROMIUM"] = arguments is ["ours"]
                    ? InstalledBrowser.FindAll(new())[0].Path
                    : Prerequisite.Program("chromium"),
            },
            Limit = TimeSpan.FromMinutes(25),
        };

        var (exitCode, output) = await node.RunAsync();

        if (exitCode != 0)
            Assert.Fail(output);
        output.Should().MatchRegex(@"\b([1-9]\d*) of \1 flows are the same");
    }
}
