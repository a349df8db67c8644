using System.CommandLine;
using CastAcceptance.FakeCast;
using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

internal sealed class ServeCommandTests
{
    [Test]
    [Platform(Exclude = "Win", Reason = "It sends a Unix signal.")]
    public async Task It_prints_its_tag_logs_harmless_text_and_stops_with_a_page_connected()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var process = Command.FakeCast("serve", "--port", "0").Start();
        using var kill = patience.Token.Register(process.Kill);
        try
        {
            async Task<string> LineWithAsync(string text) =>
                await process.StandardOutput.ReadLineAsync() is var line && line!.Contains(text)
                    ? line
                    : await LineWithAsync(text);

            var address = Regex
                .Match(await LineWithAsync("<script"), """src="http://(127\.0\.0\.1:\d+)/cast\.js"></script>""")
                .Groups[1]
                .Value;
            using var page = new System.Net.WebSockets.ClientWebSocket();
            await page.ConnectAsync(new($"ws://{address}/sockets/default/tv"), patience.Token);
            using var http = new HttpClient();
            await http.PostAsync(
                $"http://{address}/api/networks/default/devices",
                new StringContent("""{"name":"A\u001b[2J\nB\u202e"}""", null, "application/json")
            );
            (await LineWithAsync("joined the network")).Should().EndWith("  A [2J B : joined the network");

            // Not SIGINT, which a process started in the background inherits as ignored. Both take the same path.
            await new Command("sh", "-c", $"kill -TERM {process.Id}").RunAsync();

            (await process.StandardError.ReadToEndAsync()).Should().BeEmpty();
            await process.WaitForExitAsync();
            process.ExitCode.Should().Be(0);
        }
        finally
        {
            process.Kill();
        }
    }

    [TestCase("--port")]
    [TestCase("--castv2-port")]
    public async Task A_port_in_use_gets_one_line(string flag)
    {
        using var taken = ListeningSocket.Open(new(IPAddress.Loopback, 0));
        var port = $"{((IPEndPoint)taken.LocalEndPoint!).Port}";

        var (exitCode, output) = await Command
            .FakeCast(flag == "--port" ? ["serve", flag, port] : ["serve", "--port", "0", flag, port])
            .RunAsync();

        exitCode.Should().Be(1);
        output
            .TrimEnd()
            .Should()
            .StartWith($"Port {port} is already in use on 127.0.0.1. Choose another with {flag}")
            .And.NotContain("\n");
    }

    [Test]
    public async Task A_taken_setup_port_is_only_a_warning_and_each_device_has_a_port()
    {
        using var taken = ListeningSocket.Open(new(IPAddress.Loopback, 0));
        var port = ((IPEndPoint)taken.LocalEndPoint!).Port;

        await using var server = await CastServer.StartAsync(
            new()
            {
                Devices = ["A", "B"],
                Castv2Port = 0,
                SetupPorts = [(port, true)],
            },
            new()
        );

        Banner
            .Of(server)
            .Should()
            .Match(
                $"*\"A\", CASTV2 on 127.0.0.1:*\"B\", CASTV2 on 127.0.0.1:*Port {port} is already in use*eureka_info*"
            );
    }

    [TestCase("--port 70000", "*\"70000\" is not a port*")]
    [TestCase("--castv2-port x", "*\"x\" is not a port*")]
    [TestCase("--bind 8090", "--bind takes an IP address*")]
    [TestCase("--chrome file:///page.html", "--chrome takes an address*")]
    [TestCase("--allow-origin player.test", "--allow-origin takes an origin*")]
    public void A_bad_flag_is_named(string flags, string error) =>
        ServeCommand.Create().Parse(flags).Errors.Select(each => each.Message).Should().ContainMatch(error);

    [Test]
    public void By_default_it_is_on_loopback_probes_media_and_takes_no_native_senders() =>
        Read("")
            .Should()
            .BeEquivalentTo(new ServeOptions { Port = 8090, AuthorityFolder = DeviceAuthority.UsualFolder }, options =>
                options.ComparingByValue<IPAddress>()
            );

    [Test]
    public void Flags_become_options()
    {
        var options = Read(
            "--bind 0.0.0.0 --advertise --no-media-probe --device A --device B --allow-origin "
                + "HTTPS://Player.test:443/watch"
        );

        options.Token.Should().HaveLength(32);
        options
            .Should()
            .BeEquivalentTo(
                new
                {
                    Castv2Port = 8009,
                    ProbeMedia = false,
                    Devices = new[] { "A", "B" },
                }
            );
        WebOrigin.IsWelcome("https://player.test", options.AllowedOrigins).Should().BeTrue();
        WebOrigin.IsWelcome("https://other.test", options.AllowedOrigins).Should().BeFalse();
    }

    private static ServeOptions Read(string flags)
    {
        var command = new RootCommand();
        return new ServeFlags(command).Read(command.Parse(flags));
    }
}
