using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CastAcceptance.FakeCast;
using Google.Protobuf;

namespace CastAcceptance.Tests;

internal sealed class CastPortTests : PortFixture
{
    [Test]
    public void A_frame_has_all_five_required_fields_even_when_they_are_zero() =>
        Convert
            .ToHexString(Frames.Encode(new("a", "b", "c", "d"))!)
            .Should()
            .Be("00000010" + "0800" + "120161" + "1A0162" + "220163" + "2800" + "320164");

    [Test]
    public async Task Frames_may_arrive_in_pieces_or_together()
    {
        var client = await ConnectAsync();
        var ping = Frames.Encode(ToPlatform(CastNamespaces.Heartbeat, """{"type":"PING"}"""))!;

        foreach (var piece in ping.Chunk(3))
            await client.Stream.WriteAsync(piece);
        await client.Stream.WriteAsync((byte[])[.. ping, .. ping]);

        for (var count = 0; count < 3; count++)
            CastJson.TypeOf((await client.ReceiveAsync(Patience)).Payload).Should().Be("PONG");
    }

    [TestCase(false)]
    [TestCase(true)]
    public async Task The_challenge_is_answered_with_a_signature_over_the_nonce_and_the_certificate(bool sha256)
    {
        var client = await ConnectAsync();
        var challenge = new AuthMessage
        {
            Challenge = new() { Nonce = ByteString.CopyFromUtf8("nonce"), WantsSha256 = sha256 },
        };

        await client.SendAsync(
            ToPlatform(DeviceCertificate.AuthNamespace, "") with
            {
                Binary = challenge.ToByteArray(),
            }
        );

        var response = AuthMessage.Parser.ParseFrom((await client.ReceiveAsync(Patience)).Binary).Response;
        using var certificate = X509CertificateLoader.LoadCertificate(response.Certificate.Span);
        byte[] signed = [.. "nonce"u8, .. client.Stream.RemoteCertificate!.GetRawCertData()];
        var hash = sha256 ? HashAlgorithmName.SHA256 : HashAlgorithmName.SHA1;
        certificate
            .GetRSAPublicKey()!
            .VerifyData(signed, response.Signature.Span, hash, RSASignaturePadding.Pkcs1)
            .Should()
            .BeTrue();
    }

    [Test]
    public async Task The_device_pings_its_senders()
    {
        var client = await ConnectAsync();

        RealTime.Advance(SenderSocket.Beat);

        (await client.ReceiveAsync(Patience))
            .Should()
            .Be(new CastMessage("Tr@n$p0rt-0", "Tr@n$p0rt-0", CastNamespaces.Heartbeat, """{"type":"PING"}"""));
    }

    [Test]
    public async Task A_dropped_link_closes_the_socket_and_refuses_new_ones_until_it_returns()
    {
        var client = await ConnectAsync();

        Tv.DropLink();

        await ShouldBeHungUpOnAsync(client.Stream);
        await FluentActions.Awaiting(ConnectAsync).Should().ThrowAsync<IOException>();
        Tv.RestoreLink();
        await ConnectAsync();
    }

    [Test]
    public async Task A_sender_that_hangs_up_leaves_the_app()
    {
        var client = await ConnectAsync();
        await LaunchAsync(client);
        await ShouldBeServedAsync(client);
        Tv.State.Senders.Should().Equal("native sender 1");

        await client.DisposeAsync();

        await Network.WaitUntilAsync(() => Tv.State.Senders.Count == 0, Timeout.InfiniteTimeSpan, Patience);
    }

    [Test]
    public async Task A_message_too_long_for_a_frame_is_noted_and_the_socket_lives_on()
    {
        var client = await ConnectAsync();
        await LaunchAsync(client);
        await ShouldBeServedAsync(client);

        Tv.Broadcast(CastNamespaces.Media, new string('x', Frames.MaxLength));

        await ShouldBeServedAsync(client);
        Notes.Should().Contain("could not send a message to native sender 1, because it is over 65536 bytes");
    }

    [Test]
    public void A_port_in_use_is_named() =>
        FluentActions
            .Invoking(() => CastPort.Open(Tv, Port.EndPoint.Port))
            .Should()
            .Throw<IOException>()
            .WithMessage($"Port {Port.EndPoint.Port} is already in use on 127.0.0.1.");
}
