using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>
/// Plays the page's and the senders' part of each recording of Google's receiver. The device must play the rest.
/// </summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class IpcTraceTests : IDisposable
{
    private const string FirstSender = "1:sender-a";

    private readonly LivingRoom room = new();
    private readonly Dictionary<string, (CastLink Link, List<CastMessage> Inbox)> senders = [];
    private ScriptedReceiverPage page = null!;
    private int framesChecked;

    private static string Folder => Repository.PathTo("Tests/FakeCast/Receivers/Traces");

    private static IEnumerable<string> Traces =>
        Directory
            .GetFiles(Folder)
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Except(["ipc-before-ready"])
            .Order();

    public void Dispose() => room.Dispose();

    [TestCaseSource(nameof(Traces))]
    public void The_platform_does_its_part(string name)
    {
        var messages = Read(name);
        Launch();
        if (messages[0].Object("data").Text("type") != "ready")
        {
            page.SayToPlatform(ScriptedReceiverPage.Ready);
            Connect(FirstSender);
        }

        foreach (var message in messages)
        {
            if (message.Text("dir") == "in")
                Bring(message);
            else if (message.Text("dir") == "out")
                Say(message);
            else if (name != "ipc-socket-closed")
                Quit();
            else if (message.Text("note") == "IPC socket opened again")
                Reopen();
        }

        room.Network.Journal.Problems.Should().BeEmpty();
    }

    [Test]
    public void What_the_page_says_before_ready_harms_nothing_and_senders_wait_for_it()
    {
        var said = Read("ipc-before-ready").Where(message => message.Text("dir") == "out").ToList();
        Launch();

        foreach (var early in said.Skip(2))
            page.Say(early.Text("namespace")!, Id(early, "to"), early["data"]!.ToWire());
        Post(FirstSender, page.App.Session.Id, CastNamespaces.Media, """{"type":"GET_STATUS","requestId":1}""");
        (page.Frames.Count, room.Tv.State.App).Should().Be((0, null));

        Say(said[0]);
        room.Tv.State.App.Should().NotBeNull();
    }

    private static List<JsonObject> Read(string name) =>
        [.. CastJson.Parse(File.ReadAllText(Path.Combine(Folder, $"{name}.json"))).Objects("messages")];

    private static string Id(JsonObject message, string field) =>
        message.Text(field)!.Replace("conn.", "", StringComparison.Ordinal);

    private void Launch()
    {
        var pages = ScriptedReceiverPage.HostOn(room.Network);
        Post(FirstSender, CastMessage.PlatformId, CastNamespaces.Connection, """{"type":"CONNECT"}""");
        Post(
            FirstSender,
            CastMessage.PlatformId,
            CastNamespaces.Receiver,
            $$"""{"type":"LAUNCH","appId":"{{ScriptedReceiverPage.AppId}}","requestId":1}"""
        );
        page = pages.Single();
    }

    private void Connect(string sender) =>
        Post(
            sender,
            page.App.Session.Id,
            CastNamespaces.Connection,
            """{"type":"CONNECT","userAgent":"Example sender"}"""
        );

    private void Post(string sender, string to, string @namespace, string payload)
    {
        if (!senders.TryGetValue(sender, out var line) || !line.Link.IsOpen)
        {
            var inbox = new List<CastMessage>();
            senders[sender] = line = (room.Tv.Connect(sender, inbox.Add, () => { }), inbox);
        }

        line.Link.Send(new(sender.Split(':')[1], to, @namespace, payload));
    }

    // A sender that comes back has a new link, and so a new id.
    private string Ours(string sender) =>
        senders.TryGetValue(sender, out var line) ? $"{line.Link.Number}:{sender.Split(':')[1]}" : sender;

    private void Bring(JsonObject message)
    {
        var (from, @namespace, data) = (Id(message, "from"), message.Text("namespace")!, message.Object("data")!);
        if (from == IpcFrame.SystemSender)
            Cause(data);
        else
            Post(from, page.App.Session.Id, @namespace, data.ToWire());

        var index = page.Frames.FindIndex(framesChecked, frame =>
            (frame.Namespace, frame.SenderId) == (@namespace, Ours(from))
            && JsonNode.DeepEquals(CastJson.Parse(frame.Data), data)
        );
        (index >= 0)
            .Should()
            .Be(
                message.Text("note") != "namespace not registered",
                "the page was sent {0}, and the trace has {1}",
                string.Join('\n', page.Frames),
                data.ToWire()
            );
        framesChecked = Math.Max(framesChecked, index + 1);
    }

    private void Cause(JsonObject data)
    {
        var sender = data.Text("senderId") is null ? "" : Id(data, "senderId");
        switch (data.Text("type"))
        {
            case "ready":
                data.With("applicationId", ScriptedReceiverPage.AppId)
                    .With("applicationName", "Custom Receiver")
                    .With("sessionId", page.App.Session.Id)
                    .With("launchingSenderId", FirstSender);
                break;
            case "visibilitychanged" when data.Flag("visible") is { } visible:
                room.Tv.Screen.SetActiveInput(visible);
                break;
            case "senderconnected":
                Connect(sender);
                break;
            case "senderdisconnected" when data.Text("reason") == "unknown":
                senders[sender].Link.Dispose();
                break;
            case "senderdisconnected":
                Post(sender, page.App.Session.Id, CastNamespaces.Connection, Switchboard.Close);
                break;
        }

        if (sender.Length > 0)
            data["senderId"] = Ours(sender);
    }

    private void Say(JsonObject message)
    {
        var (to, @namespace, data) = (Id(message, "to"), message.Text("namespace")!, message.Object("data")!);
        foreach (var line in senders.Values)
            line.Inbox.Clear();
        page.Say(@namespace, Ours(to), data.ToWire());

        var state = room.Tv.State;
        var hearers = senders
            .Where(line => line.Value.Inbox.Exists(got => (got.Namespace, got.Payload) == (@namespace, data.ToWire())))
            .Select(line => line.Key);
        hearers
            .Should()
            .BeEquivalentTo(
                to switch
                {
                    IpcFrame.SystemSender => [],
                    IpcFrame.Everyone => state.Senders,
                    _ => [to],
                }
            );
        if (data.Text("statusText") is { Length: > 0 } text)
            state.App!.StatusText.Should().Be(text);
        if (data.Text("type") == "setvolume")
        {
            state
                .Volume.Should()
                .Be(new VolumeState(data.Number("level") ?? state.Volume.Level, data.Flag("muted") ?? false));
        }

        if (data.Objects("status").FirstOrDefault() is { } status)
            state.PlayerState.ToWire().Should().Be(status.Text("playerState"));
        if (data.Text("type") == "ready")
            page.App.Namespaces.Should().Contain(CastNamespaces.Media).And.NotContain(CastNamespaces.Google + "inject");
        if (data.Text("type") == "ready")
            page.Frames.Count(frame => frame.Type == "senderconnected").Should().Be(state.Senders.Count);
    }

    private void Quit()
    {
        page.App.Closed(page);
        room.Tv.State.App.Should().BeNull();
    }

    private void Reopen()
    {
        var old = page;
        page = new(old.App);
        old.App.Closed(old);
        (old.IsClosed, room.Tv.State.Senders.Count).Should().Be((true, 1));
    }
}
