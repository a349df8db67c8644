using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class BaselineTests
{
    private static readonly PageAbilities Able = Seeing(true) with { ControlsLocalVideo = true };
    private static readonly PageAbilities Unable = Seeing(false) with
    {
        LoadsSdkOnPress = true,
        RejoinsByItself = false,
        HasTextTracks = true,
    };
    private static readonly PlayerProfile Demanding = new()
    {
        Traits = Baseline.Names.ToImmutableDictionary(name => Enum.Parse<Ability>(name, ignoreCase: true), _ => true),
    };

    [Test]
    public void Abilities_of_the_player_are_saved_and_those_of_the_programme_are_not()
    {
        Baseline.ToSave(Able).Should().BeEquivalentTo(Demanding.Traits.Keys.Except([Ability.AutoNext]));
        Baseline.ToSave(Unable).Should().BeEmpty();
    }

    [Test]
    public void Each_trait_can_be_lost()
    {
        Baseline.Contradicted(Demanding, Able).Should().BeEmpty();
        Baseline.Contradicted(Demanding, Unable).Should().BeEquivalentTo(Demanding.Traits.Keys);
    }

    [Test]
    public void A_live_programme_without_subtitles_says_nothing_about_what_it_could_not_have() =>
        Baseline
            .Contradicted(Demanding, Unable with { LiveUrl = "https://live.test/", HasTextTracks = false })
            .Should()
            .Equal(Ability.Pause, Ability.Volume, Ability.Mute, Ability.EarlySdk, Ability.AutoJoin);

    [Test]
    public void A_visit_that_did_not_cast_contradicts_nothing()
    {
        Baseline.Contradicted(Demanding, Unable with { Reached = TrialProgress.NothingPlays }).Should().BeEmpty();
        Baseline.Contradicted(Demanding, new()).Should().BeEmpty();
    }

    [Test]
    public void What_was_not_tried_is_not_lost() =>
        Baseline.Contradicted(Demanding, Able with { Local = Able.Local.Remove(Ability.AutoNext) }).Should().BeEmpty();

    [Test]
    public void A_trait_that_is_declared_absent_must_be()
    {
        var profile = new PlayerProfile { Traits = ImmutableDictionary<Ability, bool>.Empty.Add(Ability.Seek, false) };

        Baseline
            .Describe(profile, Baseline.Contradicted(profile, Able))
            .Should()
            .Be("The player does offer a seek bar, although traits.seek is false.");
        Baseline.Contradicted(profile, Unable).Should().BeEmpty();
    }

    [TestCase("""{ "traits": { "seak": true } }""", "*no key traits.seak. Did you mean traits.seek?")]
    [TestCase("""{ "traits": { "seek": "yes" } }""", "*traits.seek must be true or false.")]
    [TestCase(
        """{ "traits": { "seek": true }, "controls": { "seek": null } }""",
        "*contradicts itself: traits.seek*controls.seek*"
    )]
    [TestCase("""{ "traits": { "mute": true }, "controls": { "cast": "#c" } }""", "*contradicts itself: traits.mute*")]
    [TestCase("""{ "knownFailures": ["A"], "acceptedWarnings": { "a": "why" } }""", "*contradicts itself: both*")]
    [TestCase("""{ "acceptedWarnings": { "A": " " } }""", "*needs a reason*")]
    [TestCase("""{ "ownProtocol": "shaka" }""", "*ownProtocol must be true, false or a namespace*")]
    [TestCase("""{ "ownProtocol": "urn:x-cast:com.google.cast.media" }""", "*standard media channel*")]
    public void A_wrong_profile_stops_the_run(string json, string message) =>
        FluentActions.Invoking(() => Load(json)).Should().Throw<SetupException>().WithMessage(message);

    [TestCase("""{ "extends": "shaka" }""", "urn:x-cast:com.google.shaka.v2")]
    [TestCase("""{ "extends": "shaka", "OwnProtocol": false }""", null)]
    [TestCase("""{ "ownProtocol": true, "traits": { "Seek": true } }""", "urn:x-cast:")]
    public void A_protocol_is_declared(string json, string? protocol) => Load(json).OwnProtocol.Should().Be(protocol);

    [TestCase("https://player.test/watch?id=7", true)]
    [TestCase("https://player.test/watch?token=abc12345", false)]
    public void A_saved_profile_holds_no_secret_and_no_mask(string url, bool isKept)
    {
        using var folder = new TempFolder();

        var saved = File.ReadAllText(ProfileWriter.Save(new() { Url = url }, Able, folder.Path, new()));

        (JsonNode.Parse(saved)!["url"]?.ToString()).Should().Be(isKept ? url : null);
        Load(saved).Traits.Keys.Should().BeEquivalentTo(Baseline.ToSave(Able));
    }

    private static PageAbilities Seeing(bool has) =>
        new() { Local = Enum.GetValues<Ability>().ToImmutableDictionary(each => each, _ => has) };

    private static PlayerProfile Load(string json)
    {
        using var folder = new TempFolder();
        return ProfileLoader.Load(new() { Player = new() { Profile = folder.Write("own.json", json) } }, new());
    }
}
