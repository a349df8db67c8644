using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class SuiteGateTests
{
    private static readonly PlayerProfile Profile = new PlayerProfile().Guess(PlayerControl.Seek, ["#seek"]);
    private static readonly PlayerTraits NothingPlays = new()
    {
        Reached = TrialProgress.NothingPlays,
        Obstacle = "No LOAD.\nMore.",
    };

    private static IEnumerable<TestCaseData> Needs =>
        [
            new("needs-controls.seek", new PlayerTraits(), null),
            new("needs-controls.volume", new PlayerTraits(), "The profile has no controls.volume."),
            new("needs-live", new PlayerTraits(), "The programme is not live."),
            new("needs-live", new PlayerTraits { LiveUrl = "https://live.test/" }, null),
            new("needs-on-demand", new PlayerTraits { LiveUrl = "https://live.test/" }, "The programme is live."),
            new(
                "needs-early-sdk",
                new PlayerTraits { LoadsSdkOnPress = true },
                "*only when its Cast button is pressed."
            ),
            new("needs-auto-join", new PlayerTraits { RejoinsByItself = false }, "*asks not to rejoin*"),
            new("needs-device-volume", new PlayerTraits { UsesStreamVolume = true }, "*the stream's volume*"),
            new("needs-ads", new PlayerTraits(), "The page casts no ads*"),
            new("needs-ads", new PlayerTraits { SendsAds = true }, null),
            new("needs-another", new PlayerTraits(), "*no controls.another*"),
            new(
                "needs-casting",
                new PlayerTraits { SpeaksOwnProtocol = true, Channels = ["urn:x-cast:own"] },
                "*over urn:x-cast:own*"
            ),
            new("needs-casting", NothingPlays, "Casting does not start: No LOAD."),
            new("smoke", NothingPlays, null),
        ];

    [TestCaseSource(nameof(Needs))]
    public void A_tag_decides(string tag, object traits, string? reason)
    {
        var given = new SuiteGate(Profile, (PlayerTraits)traits, plan: null).SkipReason([tag]);

        (given ?? "runs").Should().Match(reason ?? "runs");
    }

    [Test]
    public void The_scenario_that_shows_why_casting_does_not_start_runs_and_must_fail()
    {
        var gate = new SuiteGate(Profile, NothingPlays, plan: null);

        gate.SkipReason(["needs-casting", "proves-casting"]).Should().BeNull();
        gate.Unconfirmed(["proves-casting"]).Should().Contain("Casting does not start every time");
        gate.Unconfirmed(["smoke"]).Should().BeNull();
    }

    [Test]
    public void If_that_scenario_is_left_out_the_others_run() =>
        new SuiteGate(Profile, NothingPlays, [new("Proof", ["proves-casting"], IsChosen: false)])
            .SkipReason(["needs-casting"])
            .Should()
            .BeNull();

    [Test]
    public void A_page_without_the_sdk_stops_the_run() =>
        new SuiteGate(Profile, new() { Reached = TrialProgress.NoSdk }, plan: null)
            .Invoking(gate => gate.SkipReason([]))
            .Should()
            .Throw<SetupException>()
            .WithMessage("*never loads the Cast SDK*");
}
