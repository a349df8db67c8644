using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class ReceiverScenarioTests
{
    private const string Frame = """{"data":"{\"title\":\"L'été\"}"}""";
    private const string Clean =
        """{"timeline":[{"time":5,"ipcMessage":"{\"data\":\"{\\\"title\\\":\\\"L'été\\\"}\"}"}]}""";

    private static IEnumerable<string> Pasted =>
        [
            Clean,
            $"\"{Clean}\"\r\n",
            JsonSerializer.Serialize(Clean),
            $"'{Clean.Replace("\\", "\\\\").Replace("'", "\\'")}'",
            $"`{Clean.Replace("\\", "\\\\")}`",
        ];

    [TestCaseSource(nameof(Pasted))]
    public void Text_pasted_from_a_console_reads_like_the_clean_file(string text)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathTo("scenario.json"), text, Encoding.Unicode);

        ReceiverScenario
            .Load(folder.PathTo("scenario.json"))
            .Timeline.Should()
            .Equal(new ScenarioEntry(TimeSpan.FromMilliseconds(5), Frame));
    }

    [TestCase("[]", "*no \"timeline\" list*")]
    [TestCase("{\n\"timeline\": [}", "*line 2*")]
    [TestCase("""{"timeline":[7]}""", "*entry 1 (timeline[0]) must be an object*")]
    [TestCase(
        """{"timeline":[{"time":0,"ipcMessage":""},{"time":1}]}""",
        "*entry 2 (timeline[1]) has no \"ipcMessage\"."
    )]
    [TestCase("""{"timeline":[{"time":1.5,"ipcMessage":""}]}""", "*\"time\" must be a whole number*not 1.5.")]
    [TestCase("""{"timeline":[{"time":1,"ipcMessage":{}}]}""", "*\"ipcMessage\" must be a string, not an object.")]
    [TestCase("""{"timeline":[],"fakecast":{"version":3,"replies":[]}}""", "*newer FakeCast*")]
    public void A_broken_file_names_the_entry_and_the_cause(string text, string message) =>
        FluentActions
            .Invoking(() => ReceiverScenario.Parse(text))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage(message);

    [Test]
    public void A_file_past_the_limit_is_refused()
    {
        using var folder = new TempFolder();
        using (var file = File.Create(folder.PathTo("huge.json")))
            file.SetLength((ScenarioReader.MaxMegabytes << 20) + 1);

        FluentActions
            .Invoking(() => ReceiverScenario.Load(folder.PathTo("huge.json")))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*limit of 64 MB*");
    }

    [Test]
    public void Time_decides_the_order_and_extra_keys_pass() =>
        ReceiverScenario
            .Parse(
                """{"note":1,"timeline":[{"time":9,"ipcMessage":"c"},{"time":2,"ipcMessage":"a","x":0},{"time":2,"ipcMessage":"b"}]}"""
            )
            .Timeline.Select(entry => entry.IpcMessage)
            .Should()
            .Equal("a", "b", "c");

    [Test]
    public void A_recording_survives_saving()
    {
        using var folder = new TempFolder();
        var recorder = new SessionRecorder();
        recorder.Sent(Frame);
        recorder.Received("answer");

        recorder.ToScenario().Save(folder.PathTo("new/recording.json"));

        var loaded = ReceiverScenario.Load(folder.PathTo("new/recording.json"));
        loaded.Timeline.Single().IpcMessage.Should().Be(Frame);
        loaded.Replies.Should().Equal(new RecordedReply(1, TimeSpan.Zero, "answer"));
    }
}
