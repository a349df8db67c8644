using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class SuiteGateTests
{
    private const string HandOver = "Playing and then connecting moves the programme to the TV";

    private static readonly PlayerProfile Profile = new PlayerProfile().Guess(PlayerControl.Seek, ["#seek"]);
    private static readonly PageAbilities Plain = Seeing(Ability.Mute, true);
    private static readonly PageAbilities NothingPlays = Plain with
    {
        Reached = TrialProgress.NothingPlays,
        StopReason = "No LOAD.\nMore.",
    };
    private static readonly PageAbilities OwnProtocol = Plain with
    {
        SpeaksOwnProtocol = true,
        Channels = ["urn:x-cast:own"],
    };
    private static readonly RunPlan Exact = new(
        [
            new(HandOver, ["proves-casting"], IsChosen: true),
            new("Others that show", ["proves-dialog", "proves-traits"], IsChosen: true),
            new("Other", ["sdk"], IsChosen: true),
        ],
        IsExact: true
    );
    private static readonly RunPlan Inexact = Exact with { IsExact = false };

    private static IEnumerable<TestCaseData> Lacks =>
        [
            new("controls.volume", Plain, null, "The profile has no controls.volume.*has that control*"),
            new("shows.muted", Plain, null, "The profile has no shows.muted.*shows that*"),
            new("live", Plain, Plain with { LiveUrl = "https://live.test/" }, "The programme is not live.*"),
            new("on-demand", Plain with { LiveUrl = "https://live.test/" }, Plain, "The programme is live.*"),
            new("early-sdk", Plain with { LoadsSdkOnPress = true }, Plain, "*Cast button is pressed*earlySdk*"),
            new("auto-join", Plain with { RejoinsByItself = false }, Plain, "*asks not to rejoin*autoJoin*"),
            new("device-volume", Plain with { UsesStreamVolume = true }, Plain, "*the stream's volume*"),
            new("ads", Plain, Plain with { SendsAds = true }, "The page casts no ads*controls.skipAd*"),
            new("standard-protocol", OwnProtocol, Plain, "*no standard LOAD*"),
            new("receiver", Plain, Plain with { HasReceiver = true }, "*-Receiver*"),
            new("own-protocol", Plain, OwnProtocol, "*-Receiver*"),
            new("another", Plain, Seeing(Ability.Another, true), "*controls.another*"),
            new("local-another", WhileCasting(Ability.Another), Seeing(Ability.Another, true), "*controls.another*"),
            new("auto-next", Plain, Seeing(Ability.AutoNext, true), "*autoNext*"),
            new("rewind", Seeing(Ability.Seek, false), WhileCasting(Ability.Seek), "*controls.seek*"),
            new("subtitles", Seeing(Ability.Subtitles, false), new PageAbilities(), "*controls.subtitles*"),
            new("subtitles-off", Plain, Seeing(Ability.SubtitlesOff, true), "*turn off*"),
            new("audio", Seeing(Ability.Audio, false), WhileCasting(Ability.Audio), "*controls.audio*"),
            new("local-speed", WhileCasting(Ability.Speed), Seeing(Ability.Speed, true), "*controls.speed*"),
            new("local-subtitles", Seeing(Ability.Subtitles, false), new PageAbilities(), "*controls.subtitles*"),
            new("selects", Plain, Seeing(Ability.Selects, true), "*no select*"),
            new("traits", Plain, null, "*records no traits*"),
        ];

    [TestCaseSource(nameof(Lacks))]
    public void A_skip_names_what_is_lacking_and_how_to_declare_it(
        string need,
        object lacking,
        object? having,
        string reason
    )
    {
        string? ReasonFor(object abilities) =>
            new SuiteGate(Profile, (PageAbilities)abilities, Inexact).SkipReason(["smoke", $"needs-{need}"]);

        ReasonFor(lacking).Should().Match(reason);
        if (having is not null)
            ReasonFor(having).Should().BeNull();
    }

    [Test]
    public void What_a_user_declares_is_demanded_whatever_the_trial_visit_saw()
    {
        var profile = Profile with
        {
            Controls = Profile.Controls.Add(PlayerControl.Another, ["#next"]).Add(PlayerControl.SkipAd, ["#skip"]),
            Traits = Profile.Traits.Add(Ability.Mute, true),
        };

        new SuiteGate(profile, Plain, Inexact)
            .SkipReason(["needs-another", "needs-ads", "needs-traits", "needs-Controls.Seek", "needs-session"])
            .Should()
            .BeNull();
    }

    [Test]
    public void An_unknown_need_stops_the_run_with_the_nearest() =>
        new SuiteGate(Profile, Plain, Inexact)
            .Invoking(gate => gate.FailureFor(["needs-control.seek"]))
            .Should()
            .Throw<SetupException>()
            .WithMessage("*@needs-control.seek*Did you mean @needs-controls.seek?");

    [Test]
    public void What_depends_on_casting_fails_for_the_same_cause_as_the_scenario_that_shows_it()
    {
        var gate = new SuiteGate(Profile, NothingPlays, Exact);

        gate.FailureFor(["sdk"]).Should().BeNull();
        gate.FailureFor(["needs-casting", "needs-live"]).Should().NotBeNull();
        gate.FailureFor(["needs-casting", "proves-casting"]).Should().BeNull();
        gate.FailureFor(["needs-session"]).Should().NotBeNull();
        var fault = gate.FailureFor(["smoke", "needs-casting"]);
        fault.Should().BeSameAs(gate.ProvenBy(["proves-casting"]));
        (fault!.Cause, fault.Reason, fault.IsExcusable).Should().Be(("No LOAD.", "No LOAD.\nMore.", false));
        fault.Unconfirmed.Should().Contain("does not start every time");
        gate.IsFirstToShow(fault).Should().BeFalse();
    }

    [Test]
    public void Without_a_device_list_every_other_scenario_fails()
    {
        var gate = new SuiteGate(
            Profile,
            Plain with
            {
                Reached = TrialProgress.NoDialog,
                StopReason = "Long.",
                Cause = "Short.",
            },
            Exact
        );

        gate.FailureFor(["sdk"])!.Cause.Should().Be("Short.");
        gate.FailureFor(["proves-dialog"]).Should().BeNull();
    }

    [Test]
    public void If_the_scenario_that_shows_a_fault_may_not_run_the_first_other_one_fails(
        [Values] bool hasPlan,
        [Values] bool loadsPaused
    )
    {
        var abilities = loadsPaused ? Plain with { LoadsPaused = true } : NothingPlays;
        var gate = new SuiteGate(
            Profile,
            abilities,
            hasPlan ? Exact with { All = [Exact.All[0] with { IsChosen = false }, Exact.All[2]] } : Inexact
        );

        var first = gate.FailureFor(["sdk", "needs-live"]);

        first.Should().NotBeNull();
        gate.FailureFor(["sdk"]).Should().BeNull();
        (gate.IsFirstToShow(first!), gate.IsFirstToShow(first!)).Should().Be((true, false));
    }

    [Test]
    public void Once_that_scenario_has_begun_no_other_takes_its_place()
    {
        var gate = new SuiteGate(Profile, Plain with { LoadsPaused = true }, Inexact);

        gate.FailureFor(["proves-casting"]).Should().BeNull();
        gate.FailureFor(["needs-casting"]).Should().BeNull();
        gate.ProvenBy(["proves-casting"])!.IsExcusable.Should().BeTrue();
    }

    [Test]
    public void A_known_failure_excuses_a_paused_load_and_never_a_page_that_cannot_cast()
    {
        var profile = Profile with { KnownFailures = Profile.KnownFailures.Add(HandOver, new("")) };

        new SuiteGate(profile, Plain with { LoadsPaused = true }, Inexact).FailureFor(["sdk"]).Should().BeNull();
        new SuiteGate(profile, NothingPlays, Inexact).FailureFor(["sdk"]).Should().NotBeNull();
    }

    [TestCase("The page loaded the programme paused, and never started it.", false)]
    [TestCase("\"Kitchen TV\" did not reach 0:30.", true)]
    public void A_pinned_failure_excuses_a_paused_load_only_if_that_is_its_cause(string cause, bool fails)
    {
        var profile = Profile with
        {
            KnownFailures = Profile.KnownFailures.Add(HandOver, new("", new(null, cause, null))),
        };

        (new SuiteGate(profile, Plain with { LoadsPaused = true }, Inexact).FailureFor(["sdk"]) is not null)
            .Should()
            .Be(fails);
    }

    [TestCase("needs-controls.seek", true)]
    [TestCase("needs-early-sdk", true)]
    [TestCase("needs-local-speed", true)]
    [TestCase("needs-controls.mute", false)]
    [TestCase("speed", false)]
    public void A_lost_trait_fails_what_needs_it(string tag, bool fails)
    {
        Ability[] recorded = [Ability.Seek, Ability.EarlySdk, Ability.Speed, Ability.Mute];
        var profile = Profile with { Traits = recorded.ToImmutableDictionary(each => each, _ => true) };
        var abilities = Plain with
        {
            LoadsSdkOnPress = true,
            Local = Plain.Local.Add(Ability.Seek, false).Add(Ability.Speed, false),
        };

        var fault = new SuiteGate(profile, abilities, Exact).FailureFor([tag]);

        (fault?.Cause ?? "none")
            .Should()
            .Match(fails ? "*does not offer a seek bar*traits.speed*traits.earlySdk*" : "none");
        fault?.IsExcusable.Should().BeTrue();
    }

    [Test]
    public void A_page_that_cannot_be_tested_stops_the_run() =>
        new SuiteGate(Profile, new() { Reached = TrialProgress.Untestable, StopReason = "Seen." }, Inexact)
            .Invoking(gate => gate.FailureFor([]))
            .Should()
            .Throw<SetupException>()
            .WithMessage("Seen.");

    private static PageAbilities Seeing(Ability ability, bool has) =>
        new() { Local = ImmutableDictionary<Ability, bool>.Empty.Add(ability, has) };

    private static PageAbilities WhileCasting(Ability ability) =>
        Seeing(ability, false) with
        {
            WhileCasting = [ability],
        };
}
