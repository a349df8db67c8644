using System.Threading.Channels;
using CastAcceptance.FakeCast;
using Microsoft.Extensions.Time.Testing;

namespace CastAcceptance.Tests;

public sealed class ReplayTests
{
    private const string Request = """{"type":"like","programmeId":"night-train"}""";
    private const string Playing = """{"type":"MEDIA_STATUS","requestId":0,"status":[{"playerState":"PLAYING"}]}""";

    [TestCase(1, false, 12_000)]
    [TestCase(4, false, 3_000)]
    [TestCase(4, true, 500)]
    public async Task An_entry_is_sent_at_its_time(double speed, bool skipLeadIn, int due)
    {
        var clock = new HastyClock();
        var started = clock.GetTimestamp();
        var sentAt = TimeSpan.Zero;
        var scenario = new ReceiverScenario(
            [new(TimeSpan.FromSeconds(10), "first"), new(TimeSpan.FromSeconds(12), "last")],
            null
        );

        await new Replay(
            scenario,
            new()
            {
                Speed = speed,
                SkipLeadIn = skipLeadIn,
                Clock = clock,
            }
        ).RunAsync(_ => sentAt = clock.GetElapsedTime(started), default);

        sentAt.TotalMilliseconds.Should().Be(due);
    }

    [Test]
    public async Task An_entry_waits_for_the_reply_that_came_before_it()
    {
        var sent = Channel.CreateUnbounded<string>();
        var replay = new Replay(
            new([new(default, "greeting")], [new(0, default, "ready")]),
            new() { Clock = new FakeTimeProvider() }
        );
        var running = replay.RunAsync(frame => sent.Writer.TryWrite(frame), default);
        sent.Reader.Count.Should().Be(0);

        replay.Receive("ready");
        await running;

        (await sent.Reader.ReadAsync()).Should().Be("greeting");
    }

    [TestCase(
        """{"currentTime":1,"sentAt":2,"mediaSessionId":3,"id":"a"}""",
        """{"currentTime":4,"sentAt":5,"mediaSessionId":6,"id":"b"}"""
    )]
    [TestCase(
        """{"url":"http://127.0.0.1:4000/a?at=2026-01-01T10:00:00Z"}""",
        """{"url":"http://127.0.0.1:5000/a?at=2027-02-02T11:00:00Z"}"""
    )]
    [TestCase("""{"a":1,"b":2.0}""", """{"b":2,"a":1}""")]
    public void Times_and_ids_make_no_difference(string recorded, string got) =>
        Differences([recorded], [got]).Should().BeEmpty();

    [TestCase(
        """{"media":{"contentId":"a"}}""",
        """{"media":{"contentId":"b"}}""",
        "After entry 1 (like), *: media.contentId was \"a\", and is now \"b\""
    )]
    [TestCase(
        """{"programmeId":"night-train"}""",
        """{"programmeId":"estuary"}""",
        "*programmeId was \"night-train\"*"
    )]
    [TestCase("""{"format":"hls","paid":true}""", """{"format":"hls"}""", "*paid was true, and is now missing")]
    [TestCase(
        """{"type":"MEDIA_STATUS","requestId":1}""",
        """{"type":"LOAD_FAILED","requestId":1}""",
        "*LOAD_FAILED*not recorded*"
    )]
    [TestCase(
        Playing,
        """{"type":"MEDIA_STATUS","requestId":0,"status":[{"playerState":"PAUSED"}]}""",
        "*playerState was \"PLAYING\", and is now \"PAUSED\""
    )]
    public void Anything_else_is_named(string recorded, string got, string difference) =>
        Differences([recorded], [got]).Should().ContainMatch(difference);

    [Test]
    public void Buffering_and_repeated_statuses_make_no_difference() =>
        Differences([Playing], [Playing, Playing.Replace("PLAYING", "BUFFERING"), Playing]).Should().BeEmpty();

    [Test]
    public void A_reply_that_never_comes_is_named() =>
        Differences([Playing], []).Should().ContainMatch("*did not come");

    private static string Frame(string data) => new IpcFrame(CastNamespaces.Media, "1:sender-0", data).ToWire();

    private static IReadOnlyList<string> Differences(string[] recorded, string[] got)
    {
        var replay = new Replay(
            new(
                [new(default, Frame(Request))],
                [.. recorded.Select(data => new RecordedReply(1, default, Frame(data)))]
            ),
            new()
        );
        foreach (var data in got)
            replay.Receive(Frame(data));
        return replay.Differences;
    }
}
