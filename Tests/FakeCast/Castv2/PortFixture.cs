using System.Buffers.Binary;
using CastAcceptance.FakeCast;
using Microsoft.Extensions.Time.Testing;

namespace CastAcceptance.Tests;

/// <summary>A device with an open port, whose heartbeat the test winds.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal abstract class PortFixture : IDisposable
{
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(2));
    private readonly List<Castv2Client> clients = [];
    private int lastRequestId;

    protected PortFixture()
    {
        Tv = Network.AddDevice("TV");
        Port = new(Tv, ListeningSocket.Open(new(IPAddress.Loopback, 0)), RealTime, authority: null);
    }

    protected CastNetwork Network { get; } = new(new() { StrictMedia = false });

    protected FakeTimeProvider RealTime { get; } = new();

    protected FakeChromecast Tv { get; }

    protected CastPort Port { get; }

    protected CancellationToken Patience => patience.Token;

    protected IEnumerable<string?> Notes =>
        Network.Journal.Entries.Where(entry => entry.Kind == JournalEntryKind.Note).Select(entry => entry.Payload);

    [TearDown]
    public void NothingCrashed() => Network.Journal.Problems.Select(problem => problem.Payload).Should().BeEmpty();

    public void Dispose()
    {
        clients.ForEach(client => client.Stream.Dispose());
        Port.Dispose();
        Network.Dispose();
        patience.Dispose();
    }

    protected static byte[] Framed(byte[] body, uint? announced = null)
    {
        byte[] frame = [0, 0, 0, 0, .. body];
        BinaryPrimitives.WriteUInt32BigEndian(frame, announced ?? (uint)body.Length);
        return frame;
    }

    protected static CastMessage ToPlatform(string @namespace, string payload) =>
        new(Castv2Client.SourceId, CastMessage.PlatformId, @namespace, payload);

    /// <summary>A client that the device has already answered.</summary>
    protected async Task<Castv2Client> ConnectAsync()
    {
        var client = await Castv2Client.ConnectAsync(Port.EndPoint, Patience);
        clients.Add(client);
        await client.OpenAsync(CastMessage.PlatformId);
        await ShouldBeServedAsync(client);
        return client;
    }

    /// <summary>Connects the client to a running app, and returns its transport id.</summary>
    protected async Task<string> LaunchAsync(Castv2Client client)
    {
        var launch = new JsonObject { ["type"] = "LAUNCH", ["appId"] = FakeChromecast.DefaultMediaReceiverAppId };
        var app = (await AskPlatformAsync(client, launch))
            .Object("status")
            .Objects("applications")
            .Single()
            .Text("transportId")!;
        await client.OpenAsync(app);
        return app;
    }

    protected async Task ShouldBeServedAsync(Castv2Client client) =>
        (await AskPlatformAsync(client, new() { ["type"] = "GET_STATUS" })).Text("type").Should().Be("RECEIVER_STATUS");

    /// <summary>Throws if patience runs out first.</summary>
    protected async Task ShouldBeHungUpOnAsync(Stream stream)
    {
        try
        {
            await stream.CopyToAsync(Stream.Null, Patience);
        }
        catch (IOException)
        {
            // A socket that is closed with unread data resets its peer.
        }
    }

    // These tests go on to read and write raw frames, so no phone may be reading the socket.
    private async Task<JsonObject> AskPlatformAsync(Castv2Client client, JsonObject request)
    {
        var id = Interlocked.Increment(ref lastRequestId);
        await client.SendAsync(ToPlatform(CastNamespaces.Receiver, request.With("requestId", id).ToWire()));
        while (true)
        {
            if (
                CastJson.Parse((await client.ReceiveAsync(Patience)).Payload) is { } answer
                && answer.Integer("requestId") == id
            )
            {
                return answer;
            }
        }
    }
}
