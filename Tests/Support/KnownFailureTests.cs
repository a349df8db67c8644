using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class KnownFailureTests
{
    private static readonly FailurePoint NotPaused = new("Then \"TV\" is paused", "\"TV\" did not pause.", "playing");

    [TestCase("It did not reach 0:30 within 2 s.", "It did not reach 1:02:31 within 3 min.", true)]
    [TestCase("It sent 1 request.", "It sent 12 requests.", true)]
    [TestCase("https://a1.cdn.test/x/1.ts?t=a answered 404.", "https://a7.cdn.test:81/y/2.ts answered 404.", true)]
    [TestCase("Session 5f0c2a9e-1b7d ended.", "Session ab41b6c7-52aa ended.", true)]
    [TestCase("The key *** was refused.", "The key hunter was refused.", true)]
    [TestCase("https://cdn.test/a.mp4 answered 404.", "https://cdn.test/a.mp4 answered 503.", false)]
    [TestCase("https://cdn.test/a.mp4 answered 404.", "https://cdn.test/a.vtt answered 404.", false)]
    [TestCase("https://cdn.test/a.mp4 answered 404.", "https://ads.test/a.mp4 answered 404.", false)]
    [TestCase("It gave the error 104.", "It gave the error 301.", false)]
    [TestCase("\"TV\" did not pause.", "\"TV\" did not play.", false)]
    public void A_cause_is_its_words_without_what_varies(string one, string other, bool areSame) =>
        (CauseText.AreSame(one, other), CauseText.AreSame(other, one)).Should().Be((areSame, areSame));

    [Test]
    public void A_title_and_a_reason_excuse_a_check_but_no_set_up_step_and_no_lost_session()
    {
        var known = Read("\"S\": \"Soon\"");

        known.Objection(NotPaused).Should().BeNull();
        known.Objection(NotPaused with { IsSetUp = true }).Should().Contain("sets it up");
        known.Objection(NotPaused with { Tv = FailurePoint.SessionLost }).Should().Contain("lost session");
    }

    [Test]
    public void The_printed_line_pins_that_failure_and_no_other()
    {
        var pinned = Read(new KnownFailure("Soon").AdviceToPin("S", NotPaused)!.Split('\n')[^1]);

        pinned.Should().Be(new KnownFailure("Soon", NotPaused));
        pinned.Objection(NotPaused).Should().BeNull();
        pinned.AdviceToPin("S", NotPaused).Should().BeNull();
        pinned.Objection(NotPaused with { Step = "Then \"TV\" is paused (time 2)" }).Should().Contain("another step");
        pinned.Objection(NotPaused with { Cause = "The last load failed." }).Should().Contain("another cause");
        pinned.Objection(NotPaused with { Tv = "idle" }).Should().Contain("with the TV playing");
        pinned.Objection(NotPaused with { Tv = FailurePoint.SessionLost }).Should().Contain("lost session");
    }

    [Test]
    public void The_line_for_any_released_title_can_be_pasted_after_masking() =>
        File.ReadLines(Repository.PathTo("Tests/Released/scenarios.txt"))
            .Select(title => new KnownFailure("Soon").AdviceToPin(title.Split(": ", 2)[1], NotPaused))
            .Should()
            .OnlyContain(line => new Secrets().Hide(line) == line);

    [Test]
    public void A_pin_may_name_a_set_up_step_or_a_lost_session()
    {
        var failure = NotPaused with { IsSetUp = true, Tv = FailurePoint.SessionLost };

        Read(new KnownFailure("").Refusal("S", failure).Split('\n')[^1]).Objection(failure).Should().BeNull();
    }

    [TestCase("""{ "step": "Then it plays" }""", "*knownFailures.S needs a cause too*")]
    [TestCase("""{ "couse": "It plays on." }""", "*Did you mean knownFailures.S.cause?")]
    [TestCase("""{ "cause": "It plays on.", "tv": "off" }""", "*knownFailures.S.tv must be one of: playing*")]
    [TestCase("412", "*knownFailures.S must be a reason in quotes, or an object*")]
    public void A_bad_entry_is_explained(string entry, string message) =>
        FluentActions.Invoking(() => Read($"\"S\": {entry}")).Should().Throw<SetupException>().WithMessage(message);

    [Test]
    public void An_example_of_an_outline_may_have_an_entry_of_its_own()
    {
        var profile = ProfileWith("""  "S": "All", "S [dash]": { "Reason": "One", "Cause": "No." }  """);

        ScenarioTitles.Check(profile, ["S"], _ => false);
        KnownFailure.In(profile, "S [dash]", "S")!.Reason.Should().Be("One");
        KnownFailure.In(profile, "S [hls]", "S")!.Reason.Should().Be("All");
    }

    private static KnownFailure Read(string line) => KnownFailure.In(ProfileWith(line), "S")!;

    private static PlayerProfile ProfileWith(string entries)
    {
        using var folder = new TempFolder();
        var file = folder.Write("p.json", $$"""{ "knownFailures": { {{entries}} } }""");
        return ProfileLoader.Load(new() { Player = new() { Profile = file } }, new());
    }
}
