using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class RecordingSecretsTests
{
    private const string Token = "qt1234abcd5678efgh90";
    private const string Jwt = "eyJhbGciOiJub25lIn0.eyJzdWIiOiJ0ZXN0In0.bWFkZXVw";

    private static readonly string Load = Frame(
        $$$"""
        {"type":"LOAD","credentials":"{{{Jwt}}}","customData":{"password":"a \"quoted\" é","pin":4711},
         "media":{"contentId":"https://cdn.test/film.m3u8?token={{{Token}}}&lang=en"}}
        """
    );

    [Test]
    public void A_recording_holds_no_secret_and_opens_whole_with_the_file_beside_it()
    {
        using var folder = new TempFolder();
        var session = Session(Load, Frame($$"""{"type":"notice","text":"Got {{Token}}"}"""));

        session.Save(folder.PathTo("session.json"));

        File.ReadAllText(folder.PathTo("session.json"))
            .Should()
            .NotContainAny(Token, Jwt, "quoted", "4711")
            .And.ContainAll("https://cdn.test/film.m3u8?token=", "lang=en");
        ReceiverScenario.Load(folder.PathTo("session.json")).Frames.Should().Equal(session.Frames);
        if (!OperatingSystem.IsWindows())
        {
            File.GetUnixFileMode(folder.PathTo("session.secrets.json"))
                .Should()
                .Be(UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }
    }

    [Test]
    public void Without_its_own_secrets_it_says_which_file_it_needs()
    {
        using var folder = new TempFolder();
        Session(Load).Save(folder.PathTo("session.json"));
        Session(Load).Save(folder.PathTo("other.json"));
        var open = () => ReceiverScenario.Load(folder.PathTo("session.json"));

        File.Move(folder.PathTo("other.secrets.json"), folder.PathTo("session.secrets.json"), overwrite: true);
        open.Should().Throw<InvalidDataException>().WithMessage("*session.secrets.json lacks a secret*");
        File.Delete(folder.PathTo("session.secrets.json"));
        open.Should().Throw<IOException>().WithMessage("*session.secrets.json, which is missing*");

        var lines = File.ReadAllLines(folder.PathTo("session.json"));
        folder.Write("session.json", string.Join('\n', lines.Where(line => !line.Contains("\"secrets\""))));
        open().Timeline.Single().IpcMessage.Should().Contain("***secret-");
    }

    [Test]
    public void A_session_without_secrets_is_one_file_of_version_1()
    {
        using var folder = new TempFolder();

        Session(Frame("""{"type":"PAUSE"}""")).Save(folder.PathTo("session.json"));

        var saved = JsonNode.Parse(File.ReadAllText(Directory.GetFiles(folder.Path).Single()))!;
        saved["fakecast"]!["version"]!.GetValue<int>().Should().Be(1);
    }

    [Test]
    public void An_emulators_file_keeps_having_no_replies()
    {
        using var folder = new TempFolder();
        new ReceiverScenario([new(TimeSpan.Zero, Load)], replies: null).Save(folder.PathTo("session.json"));

        var loaded = ReceiverScenario.Load(folder.PathTo("session.json"));

        (loaded.HasReplies, loaded.Timeline.Single().IpcMessage).Should().Be((false, Load));
    }

    [Test]
    public void A_new_recording_takes_no_earlier_ones_name()
    {
        using var folder = new TempFolder();
        var earlier = folder.Write("session.json", "earlier");
        folder.Write("session-2.secrets.json", "{}");

        var file = RecordingFile.Create(earlier, new());
        file.Save(Session(Load));

        file.Path.Should().Be(folder.PathTo("session-3.json"));
        File.ReadAllText(earlier).Should().Be("earlier");
    }

    [Test]
    public void A_difference_in_a_secret_is_found_and_shown_masked()
    {
        static IReadOnlyList<Reply> Replies(string password, string said) =>
            new ReplyDigest([
                new(1, TimeSpan.Zero, Frame($$"""{"type":"notice","password":"{{password}}","text":"{{said}}"}""")),
            ]).Replies;

        new ReplyComparison([new(TimeSpan.Zero, Load)])
            .Compare(Replies("sesame", Token), Replies("hunter", "Nothing"))
            .Select(line => line.Split(": ")[^1])
            .Should()
            .Equal("password was \"***\", and is now \"***\"", "text was \"***\", and is now \"Nothing\"");
    }

    private static string Frame(string data) => new IpcFrame("urn:x-cast:test.app", "sender-0", data).ToWire();

    private static ReceiverScenario Session(string sent, params string[] heard)
    {
        var recorder = new SessionRecorder();
        recorder.Sent(sent);
        Array.ForEach(heard, recorder.Received);
        return recorder.ToScenario();
    }
}
