using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class PlatformTests
{
    [TestCase(DeviceKind.Tv, "Backdrop", 5)]
    [TestCase(DeviceKind.SmartDisplay, "Backdrop", 5)]
    [TestCase(DeviceKind.Speaker, null, 4)]
    [TestCase(DeviceKind.Group, null, 36)]
    public async Task Only_an_idle_device_with_a_screen_lists_the_backdrop(
        DeviceKind kind,
        string? app,
        int capabilities
    )
    {
        using var room = new LivingRoom(device: new() { Kind = kind });

        var reply = await AskAsync(room, """{"type":"GET_STATUS"}""");

        reply.Object("status").Objects("applications").SingleOrDefault().Text("displayName").Should().Be(app);
        ((int)room.Tv.Capabilities).Should().Be(capabilities);
    }

    [Test]
    public async Task A_launch_is_answered_by_a_broadcast_that_lists_the_media_namespace()
    {
        using var room = new LivingRoom();

        var reply = await AskAsync(room, """{"type":"LAUNCH","appId":"CC1AD845"}""");

        reply
            .Object("status")
            .Objects("applications")
            .Single()
            .Objects("namespaces")
            .Select(it => it.Text("name"))
            .Should()
            .Contain(CastNamespaces.Media);
        room.Phone.Received.Select(message => (message.Type, message.IsBroadcast))
            .Should()
            .Equal(("LAUNCH_STATUS", false), ("RECEIVER_STATUS", true));
    }

    [TestCase("""{"type":"LAUNCH","appId":"ABCD1234"}""", "LAUNCH_ERROR", "NOT_FOUND")]
    [TestCase("""{"type":"LAUNCH"}""", "LAUNCH_ERROR", "BAD_PARAMETER")]
    [TestCase("""{"type":"STOP","sessionId":"other"}""", "INVALID_REQUEST", "INVALID_SESSION_ID")]
    [TestCase("""{"type":"DANCE"}""", "INVALID_REQUEST", "INVALID_COMMAND")]
    public async Task A_bad_request_is_rejected_and_the_tv_plays_on(string request, string type, string reason)
    {
        using var room = await LivingRoom.PlayingAsync();

        var reply = await AskAsync(room, request);

        (reply.Text("type"), reply.Text("reason")).Should().Be((type, reason));
        room.Tv.State.PlayerState.Should().Be(PlayerState.Playing);
    }

    [Test]
    public async Task Availability_covers_unknown_and_unavailable_apps()
    {
        using var room = new LivingRoom(new() { RunUnknownApps = true }, new() { UnavailableApps = ["BANNED"] });
        room.Tv.SetAppAvailable("CC1AD845", false);

        var reply = await AskAsync(room, """{"type":"GET_APP_AVAILABILITY","appId":["ANY","BANNED","CC1AD845"]}""");

        reply.Text("responseType").Should().Be("GET_APP_AVAILABILITY");
        reply
            .Object("availability")!
            .Select(pair => pair.Value.AsText())
            .Should()
            .Equal("APP_AVAILABLE", "APP_UNAVAILABLE", "APP_UNAVAILABLE");
    }

    [TestCase(false, (double)0.45f)]
    [TestCase(true, 1)]
    public async Task Volume_comes_back_in_single_precision_unless_it_is_fixed(bool isFixed, double reported)
    {
        using var room = new LivingRoom(device: new() { FixedVolume = isFixed });

        var reply = await AskAsync(room, """{"type":"SET_VOLUME","volume":{"level":0.45}}""");

        reply.Object("status").Object("volume").Number("level").Should().Be(reported);
    }

    [Test]
    public void Without_a_virtual_connection_only_pings_are_answered_and_a_strange_destination_is_closed()
    {
        using var room = new LivingRoom();
        var replies = new List<string?>();
        using var link = room.Tv.Connect(
            "raw",
            message => replies.Add(CastJson.TypeOf(message.Payload)),
            () => replies.Add("closed")
        );

        link.Send(
            new("sender-0", CastMessage.PlatformId, CastNamespaces.Receiver, """{"type":"GET_STATUS","requestId":1}""")
        );
        link.Send(new("sender-0", CastMessage.PlatformId, CastNamespaces.Heartbeat, """{"type":"PING"}"""));
        link.Send(new("sender-0", "nobody", CastNamespaces.Connection, """{"type":"CONNECT"}"""));
        link.Send(
            new(
                "sender-0",
                CastMessage.PlatformId,
                CastNamespaces.Connection,
                """{"type":"CONNECT","protocolVersion":4}"""
            )
        );
        room.Tv.DropLink();

        replies.Should().Equal("PONG", "CLOSE", "CONNECTED", "closed");
    }

    [TestCase(true, "RECEIVER_STATUS")]
    [TestCase(false, "LAUNCH_ERROR")]
    public async Task A_launch_waits_for_an_app_that_starts_slowly(bool starts, string answer)
    {
        using var room = new LivingRoom();
        room.Network.Apps.Host("SLOW", session => new SlowApp(session, starts));

        var launch = AskAsync(room, """{"type":"LAUNCH","appId":"SLOW"}""");
        room.Tv.State.App.Should().BeNull();
        room.Advance(1);

        (await launch).Text("type").Should().Be(answer);
    }

    private static Task<JsonObject> AskAsync(LivingRoom room, string request) =>
        room.Phone.RequestAsync(CastNamespaces.Receiver, LivingRoom.Json(request));

    private sealed class SlowApp(AppSession session, bool starts) : IReceiverApp
    {
        private IDisposable? starting;

        public string DisplayName => "Slow";

        public IReadOnlyCollection<string> Namespaces => [CastNamespaces.Media];

        public bool HasMedia => false;

        public DeviceState AddMediaTo(DeviceState state) => state;

        public void Press(System.Text.Json.Nodes.JsonObject request) => throw new NotSupportedException();

        public void Start(string? launchingSenderId) =>
            starting = session.Device.Network.Clock.Schedule(
                TimeSpan.FromSeconds(1),
                starts ? session.Ready : () => session.Fail("it never said ready")
            );

        public void Receive(string senderId, string @namespace, string payload) =>
            session.Send(senderId, @namespace, payload);

        public void VisibilityChanged() { }

        public void Stop() => starting?.Dispose();
    }
}
