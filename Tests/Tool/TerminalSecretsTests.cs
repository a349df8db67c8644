using CastAcceptance.FakeCast;
using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

public sealed class TerminalSecretsTests
{
    private const string Token = "qt1234abcd5678efgh90";

    [TestCase("check", "{0}/token/" + Token + "/film.m3u8")]
    [TestCase("chekc", "{0}/film.m3u8?token=" + Token)]
    public async Task A_command_names_a_signed_address_without_its_token(string command, string address)
    {
        await using var cdn = new WebService();

        var (exitCode, output) = await Command.FakeCast(command, address.Replace("{0}", cdn.Url)).RunAsync();

        exitCode.Should().Be(1);
        output.Should().Contain("film.m3u8").And.NotContain(Token);
    }

    [Test]
    public async Task The_traffic_log_masks_a_secret_that_an_earlier_message_held()
    {
        var log = new TrafficLog();
        using var stop = new CancellationTokenSource();
        using var terminal = new Terminal(stop);
        log.Add("default", new JournalEntry { Type = "LOAD", Payload = $$"""{"credentials":"{{Token}}"}""" });
        log.Add($"The receiver refused {Token}.");

        await log.WriteToAsync(terminal, stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        terminal.ToString().Should().Contain("The receiver refused ***.");
    }

    private sealed class Terminal(CancellationTokenSource stop) : StringWriter
    {
        public override async Task WriteLineAsync(string? value)
        {
            await base.WriteLineAsync(value);
            if (value!.Contains("refused", StringComparison.Ordinal))
                await stop.CancelAsync();
        }
    }
}
