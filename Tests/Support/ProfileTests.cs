using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class ProfileTests
{
    [Test]
    public void A_profile_overrides_and_removes_what_it_extends()
    {
        using var folder = new TempFolder();
        folder.Write(
            "shared/base.json",
            """{ "extends": "Video.js", "url": "https://player.test/", "controls": { "seek": null }, "knownFailures": ["One"] }"""
        );
        folder.Write(
            "own.json",
            """{ "extends": "shared/base.json", "controls": { "cast": ["#more", "#cast"] }, "knownFailures": { "Two": "why" } }"""
        );

        var profile = Load(folder, "own.json");

        profile.Url.Should().Be("https://player.test/");
        profile.Controls[PlayerControl.Cast].Should().Equal("#more", "#cast");
        profile.Controls.Should().ContainKey(PlayerControl.Pause).And.NotContainKey(PlayerControl.Seek);
        profile.Guessed.Should().Contain("controls.pause").And.NotContain("controls.cast");
        profile.KnownFailures.Keys.Should().BeEquivalentTo("One", "Two");
    }

    [Test]
    public void A_null_takes_any_inherited_value_away()
    {
        using var folder = new TempFolder();
        folder.Write("base.json", """{ "extends": "shaka", "clickFirst": "#accept", "anotherScript": "next()" }""");
        folder.Write("own.json", """{ "extends": "./base.json", "OwnProtocol": null, "clickFirst": null }""");

        var profile = Load(folder, "own.json");

        (profile.OwnProtocol, profile.ClickFirst.Count, profile.AnotherScript).Should().Be((null, 0, "next()"));
    }

    [Test]
    public void Every_preset_can_run_the_smoke_scenarios() =>
        Presets
            .All.SelectMany(preset => preset.Names)
            .Should()
            .AllSatisfy(name =>
                ProfileLoader
                    .Load(new() { Player = new() { Profile = name } }, new())
                    .Controls.Should()
                    .ContainKeys(PlayerControl.Cast, PlayerControl.Play, PlayerControl.Pause)
            );

    [Test]
    public void A_file_as_people_save_it_reads_like_a_clean_one()
    {
        using var folder = new TempFolder();
        File.WriteAllText(
            folder.PathTo("Own.JSON"),
            "// ours\r\n{ \"Version\": 1.0, \"CONTROLS\": { \"Cast\": \" #é \", }, }",
            Encoding.Unicode
        );

        Load(folder, "own.json").Controls[PlayerControl.Cast].Should().Equal("#é");
    }

    [Test]
    public void Secrets_come_from_the_environment_and_are_hidden()
    {
        using var folder = new TempFolder();
        folder.Write(
            "own.json",
            """{ "cookies": { "login": "${LOGIN}" }, "headers": { "Authorization": "Bearer in-the-file", "Accept-Language": "en-GB" } }"""
        );
        var secrets = new Secrets();

        Load(folder, "own.json", secrets).Cookies["login"].Should().Be("crumb");

        secrets.Hide("crumb in-the-file en-GB").Should().Be("*** *** en-GB");
    }

    [TestCase("""{ "control": {} }""", "there is no key control. Did you mean controls?")]
    [TestCase("""{ "controls": { "puase": "#p" } }""", "there is no key controls.puase. Did you mean controls.pause?")]
    [TestCase("""{ "controls": { "casting": "#p" } }""", "Did you mean shows.casting?")]
    [TestCase("""{ "cast": "#p" }""", "Did you mean controls.cast?")]
    [TestCase("""{ "controls": { "cast": ["#menu", 3] } }""", "controls.cast[1] must be text")]
    [TestCase("""{ "controls": { "cast": [] } }""", "controls.cast is an empty list")]
    [TestCase("""{ "shows": { "paused": " " } }""", "shows.paused is empty")]
    [TestCase("""{ "controls": "#cast" }""", "controls must be an object")]
    [TestCase("""[]""", "a profile must be an object")]
    [TestCase("""{ "version": 2, "newKey": 1 }""", "reads only version 1")]
    [TestCase("""{ "url": "player.test" }""", "url must be an address")]
    [TestCase("""{ "extends": "vidoejs" }""", "The nearest preset is videojs")]
    [TestCase("""{ "extends": "own.json" }""", "in a circle")]
    [TestCase("""{ "headers": { "X-Key": "${UNSET}" } }""", "headers.X-Key needs the environment variable UNSET")]
    [TestCase("""{ "headers": { "X-Key": "a\nB: c" } }""", "holds a line break")]
    [TestCase("""{ "headers": { "X Key": "a" } }""", "a name that HTTP does not allow")]
    [TestCase("""{ "cookies": { "a": "1; b=2" } }""", "holds a semicolon")]
    [TestCase("""{ "controls": """, "line 1")]
    public void A_mistake_is_named_with_its_file(string json, string words)
    {
        using var folder = new TempFolder();
        var file = folder.Write("own.json", json);

        FluentActions
            .Invoking(() => Load(folder, "own.json"))
            .Should()
            .Throw<SetupException>()
            .Which.Message.Should()
            .Contain(file)
            .And.Contain(words);
    }

    [Test]
    public void A_known_failure_must_name_a_scenario()
    {
        using var folder = new TempFolder();
        folder.Write("own.json", """{ "knownFailures": ["Status: the page names the TV", "The page seeks on TV"] }""");
        string[] titles = ["The page names the TV", "The page seeks on the TV"];

        FluentActions
            .Invoking(() => ScenarioTitles.Check(Load(folder, "own.json"), titles, _ => false))
            .Should()
            .Throw<SetupException>()
            .WithMessage("*Did you mean \"The page seeks on the TV\"?");
    }

    [Test]
    public void The_schema_has_the_keys_that_the_reader_takes()
    {
        var keys = JsonNode.Parse(Embedded.Text(typeof(ProfileWriter), ProfileWriter.SchemaName))!["properties"]!;
        static IEnumerable<string> Of(JsonNode? properties) => properties!.AsObject().Select(property => property.Key);

        Of(keys["traits"]!["properties"]).Should().BeEquivalentTo(Baseline.Names);
        Of(keys["controls"]!["properties"])
            .Should()
            .BeEquivalentTo(Enum.GetValues<PlayerControl>().Select(key => PlayerProfile.Spelled(key)));
        Of(keys["shows"]!["properties"])
            .Should()
            .BeEquivalentTo(Enum.GetValues<PageIndicator>().Select(key => PlayerProfile.Spelled(key)));
    }

    [Test]
    public void Saving_a_profile_keeps_an_edited_one_and_copies_no_secret()
    {
        using var folder = new TempFolder();
        folder.Write(
            "own.json",
            """{ "url": "https://player.test/?token=abc123", "cookies": { "login": "${LOGIN}" } }"""
        );
        folder.Write("profile.json", "edited");
        var secrets = new Secrets();

        var saved = ProfileWriter.Save(
            Load(folder, "own.json", secrets).Guess(PlayerControl.Cast, ["#cast"]),
            new(),
            folder.Path,
            secrets
        );

        File.ReadAllText(saved).Should().NotContainAny("crumb", "abc123");
        Load(folder, saved)
            .Should()
            .Match<PlayerProfile>(again =>
                again.Cookies["login"] == "crumb" && again.Controls[PlayerControl.Cast][0] == "#cast"
            );
        File.ReadAllText(folder.PathTo("profile.json")).Should().Be("edited");
    }

    private static PlayerProfile Load(TempFolder folder, string name, Secrets? secrets = null) =>
        ProfileLoader.Load(
            new()
            {
                Folder = folder.Path,
                Player = new() { Profile = name },
            },
            secrets ?? new(),
            variable => variable == "LOGIN" ? "crumb" : null
        );
}
