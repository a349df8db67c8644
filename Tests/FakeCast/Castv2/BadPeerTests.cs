using System.Net.Sockets;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>Each bad peer loses its own connection, and the journal says why.</summary>
internal sealed class BadPeerTests : PortFixture
{
    private static IEnumerable<TestCaseData> BadBytes =>
        [
            Case(Framed([], announced: 65_537), "a frame of 65537 bytes"),
            Case(Framed([], announced: uint.MaxValue), "a frame of 4294967295 bytes"),
            Case(Framed([0x12, 0x7F, 0x61]), "broken protobuf"),
            Case(Framed([]), "lacks one of the five required fields"),
            Case(Frames.Encode(ToPlatform(new string('n', 257), "{}"))!, "over 256 characters"),
            Case(
                Frames.Encode(ToPlatform(DeviceCertificate.AuthNamespace, "") with { Binary = [0xFF] })!,
                "broken authentication challenge"
            ),
            Case(
                [
                    .. Enumerable
                        .Range(0, 32)
                        .SelectMany(number =>
                            Frames.Encode(
                                new(
                                    $"sender-{number + 1}",
                                    "receiver-0",
                                    CastNamespaces.Connection,
                                    """{"type":"CONNECT"}"""
                                )
                            )!
                        ),
                ],
                "over 32 virtual connections"
            ),
        ];

    [TestCaseSource(nameof(BadBytes))]
    public async Task Bad_bytes(byte[] bytes, string reason)
    {
        var (good, bad) = (await ConnectAsync(), await ConnectAsync());

        await bad.Stream.WriteAsync(bytes);

        await ShouldLoseOnlyAsync(bad.Stream, good, reason);
    }

    [Test]
    public async Task A_frame_of_exactly_the_limit_is_not_bad()
    {
        var client = await ConnectAsync();
        var overhead = Frames.Encode(ToPlatform("urn:x-cast:test", new string(' ', 60_000)))!.Length - 4 - 60_000;

        await client.SendAsync(ToPlatform("urn:x-cast:test", new string(' ', Frames.MaxLength - overhead)));

        await ShouldBeServedAsync(client);
    }

    [Test]
    public async Task A_peer_that_speaks_no_TLS()
    {
        var good = await ConnectAsync();
        using var bad = new TcpClient();
        await bad.ConnectAsync(Port.EndPoint);

        await bad.GetStream().WriteAsync("GET / HTTP/1.1\r\n\r\n"u8.ToArray());

        await ShouldLoseOnlyAsync(bad.GetStream(), good, "its TLS handshake failed");
    }

    [Test]
    public async Task Peers_that_are_silent_before_the_handshake_or_inside_a_frame()
    {
        using var mute = new TcpClient();
        await mute.ConnectAsync(Port.EndPoint);
        var (good, halting) = (await ConnectAsync(), await ConnectAsync());
        await halting.Stream.WriteAsync(Framed([0x08], announced: 100));

        for (var beat = 0; beat <= SenderSocket.MaxSilentBeats; beat++)
        {
            await ShouldBeServedAsync(good);
            RealTime.Advance(SenderSocket.Beat);
        }

        await ShouldBeHungUpOnAsync(mute.GetStream());
        await ShouldLoseOnlyAsync(halting.Stream, good, "silent for 30 s");
    }

    [Test]
    public async Task A_peer_that_stops_reading()
    {
        var (good, deaf) = (await ConnectAsync(), await ConnectAsync());
        await LaunchAsync(good);
        await LaunchAsync(deaf);
        await Task.WhenAll(ShouldBeServedAsync(good), ShouldBeServedAsync(deaf));
        var news = new string('x', 60_000);

        for (var sent = 0; sent < 2_000 && Tv.State.Senders.Count == 2; sent++)
        {
            Tv.Broadcast("urn:x-cast:test", news);
            (await good.ReceiveAsync(Patience)).Payload.Length.Should().Be(news.Length);
        }

        await ShouldLoseOnlyAsync(deaf.Stream, good, "it stopped reading");
    }

    [Test]
    public async Task One_connection_too_many()
    {
        var good = await ConnectAsync();
        var crowd = Enumerable.Range(0, CastPort.MaxConnections).Select(_ => new TcpClient()).ToList();

        foreach (var peer in crowd)
            await peer.ConnectAsync(Port.EndPoint);

        await ShouldLoseOnlyAsync(crowd[^1].GetStream(), good, "it has 256 already");
        crowd.ForEach(peer => peer.Dispose());
    }

    private static TestCaseData Case(byte[] bytes, string reason) =>
        new TestCaseData(bytes, reason).SetArgDisplayNames(reason);

    private async Task ShouldLoseOnlyAsync(Stream bad, Castv2Client good, string reason)
    {
        await ShouldBeHungUpOnAsync(bad);
        await ShouldBeServedAsync(good);
        Notes.Should().ContainMatch($"*{reason}*");
    }
}
