using CastAcceptance.Assurance;
using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class SettingsTests
{
    [Test]
    public void Variables_override_the_file()
    {
        var settings = Load(
            """{ "Player": { "Url": "https://file.test/" }, "Run": { "Workers": 3 } }""",
            ("CAST_Player__Url", "https://variable.test/\r")
        );

        settings.Player.Url.Should().Be("https://variable.test/");
        settings.Run.Workers.Should().Be(3);
    }

    [Test]
    public void An_empty_variable_changes_nothing() =>
        Load(
            """{ "Player": { "Url": "https://file.test/" } }""",
            ("CAST_Player__Url", ""),
            ("CAST_Run__Workers", ""),
            ("CAST_OTHER", "x")
        )
            .Player.Url.Should()
            .Be("https://file.test/");

    [Test]
    public void Headless_is_the_default_and_its_variable_is_honoured()
    {
        Load("{}").Browser.Headless.Should().BeTrue();
        Load("{}", ("HEADLESS", "false")).Browser.Headless.Should().BeFalse();
        Load("{}", ("HEADLESS", "true"), ("CAST_Browser__Headless", "false")).Browser.Headless.Should().BeFalse();
    }

    [Test]
    public void A_headed_run_has_one_worker_unless_told_otherwise()
    {
        Load("{}", ("HEADLESS", "false")).Run.Workers.Should().Be(1);
        Load("""{ "run": { "workers": 3 } }""", ("HEADLESS", "false")).Run.Workers.Should().Be(3);
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("utf-16BE")]
    public void A_file_as_people_save_it_reads_like_a_clean_one(string encoding)
    {
        using var folder = new TempFolder();
        File.WriteAllText(
            folder.PathTo("s.json"),
            "{\r\n // ours\r\n \"browser\": { \"NAME\": \"firefox\", },\r\n}",
            Encoding.GetEncoding(encoding)
        );

        new SettingsLoader(folder.PathTo("s.json"), new Dictionary<string, string?>())
            .Load<AllSettings>()
            .Browser.Name.Should()
            .Be(BrowserName.Firefox);
    }

    [Test]
    [SetCulture("de-DE")]
    public void Numbers_do_not_depend_on_the_locale()
    {
        2.5.ToString(CultureInfo.CurrentCulture).Should().Be("2,5");
        Load("""{ "Waiting": { "CheckSeconds": 2.5 } }""").Waiting.CheckSeconds.Should().Be(2.5);
    }

    [TestCase(
        """{ "Player": { "Ulr": "x" } }""",
        "*castacceptance.json: there is no setting \"Player:Ulr\". Did you mean \"Player:Url\"?"
    )]
    [TestCase("""{ "Plyer": { "Profile": "x" } }""", "*Did you mean \"Player:Profile\"?")]
    [TestCase("""{ "Workers": 2 }""", "*Did you mean \"Run:Workers\"?")]
    [TestCase("""{ "Run": { "Workers": "many" } }""", "*Run:Workers must be a whole number, not \"many\".")]
    [TestCase("""{ "Run": { "Workers": 0 } }""", "Run:Workers must be from 1 to 64, not 0.")]
    [TestCase("""{ "Browser": { "Name": "Safari" } }""", "*must be one of Chromium, Chrome, Edge, Firefox*")]
    [TestCase("""{ "Player": { "Url": "their.site/watch" } }""", "Player:Url must be a full address*")]
    [TestCase("""{ "Player": { "Url": ["a", "b"] } }""", "*Player:Url must be one piece of text.")]
    [TestCase("[]", "*must hold a JSON object*")]
    [TestCase("{\n\"Player\": {", "*castacceptance.json*line*")]
    public void A_mistake_in_the_file_is_named(string json, string message) =>
        FluentActions.Invoking(() => Load(json)).Should().Throw<SetupException>().WithMessage(message);

    [Test]
    public void A_mistyped_variable_is_named() =>
        FluentActions
            .Invoking(() => Load("{}", ("CAST_Sender__Skd", "google")))
            .Should()
            .Throw<SetupException>()
            .WithMessage(
                "The variable CAST_Sender__Skd: there is no setting \"Sender:Skd\". Did you mean \"Sender:Sdk\"?"
            );

    private static AllSettings Load(string json, params (string Name, string? Value)[] variables)
    {
        using var folder = new TempFolder();
        return new SettingsLoader(
            folder.Write(SettingsLoader.FileName, json),
            variables.ToDictionary()
        ).Load<AllSettings>();
    }
}
