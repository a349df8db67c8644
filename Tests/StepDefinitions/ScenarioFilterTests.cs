using CastAcceptance.Runner.Planning;

namespace CastAcceptance.Tests;

public sealed class ScenarioFilterTests
{
    [TestCase(null, null, "Pause, Mute")]
    [TestCase("volume", null, "Mute")]
    [TestCase(" @Volume , smoke", null, "Pause, Mute")]
    [TestCase("controls,not volume", null, "Pause")]
    [TestCase("not smoke", null, "Mute")]
    [TestCase("controls and not volume", null, "Pause")]
    [TestCase("(smoke OR volume) and not @smoke", null, "Mute")]
    [TestCase("smoke or volume and on-request", null, "Pause")]
    [TestCase("not (smoke or volume)", null, "")]
    [TestCase("on-request", null, "Watch")]
    [TestCase(null, "WAT", "Watch")]
    [TestCase("volume", "Pause", "")]
    public void Tags_and_titles_choose(string? tag, string? title, string chosen)
    {
        (string Title, string[] Tags)[] all =
        [
            ("Pause", ["controls", "smoke"]),
            ("Mute", ["controls", "volume"]),
            ("Watch", ["on-request"]),
        ];
        var filter = new ScenarioFilter(
            new()
            {
                Run = new() { Tag = tag, Scenario = title },
            }
        );

        string.Join(", ", all.Where(each => filter.Chooses(each.Title, each.Tags)).Select(each => each.Title))
            .Should()
            .Be(chosen);
    }

    [TestCase("https://a.test/", null, null, null, "page")]
    [TestCase(null, "https://tv.test/", null, null, "receiver")]
    [TestCase("https://a.test/", "https://tv.test/", null, null, "page pair")]
    [TestCase("https://a.test/", "https://tv.test/", "load.json", null, "page pair receiver")]
    [TestCase("https://a.test/", "https://tv.test/", null, "any-receiver", "receiver")]
    public void The_subjects_choose_the_suites(string? page, string? receiver, string? load, string? tag, string chosen)
    {
        (string Title, string[] Tags)[] all =
        [
            ("page", ["any-player"]),
            ("pair", ["any-player", "needs-receiver"]),
            ("receiver", ["any-receiver"]),
        ];
        var filter = new ScenarioFilter(
            new()
            {
                Player = new() { Url = page, Profile = "videojs" },
                Receiver = new() { Url = receiver, Load = load },
                Run = new() { Tag = tag },
            }
        );

        string.Join(' ', all.Where(each => filter.Chooses(each.Title, each.Tags)).Select(each => each.Title))
            .Should()
            .Be(chosen);
    }

    [TestCase("smoke,volume live", "*needs \"and\", \"or\" or a comma here:\n  smoke,volume live\n               ^")]
    [TestCase("volume and", "*ends where it needs a tag*")]
    [TestCase("(volume", "*needs a closing bracket*")]
    public void A_broken_expression_shows_where(string tag, string message) =>
        FluentActions
            .Invoking(() => new CastAcceptance.Support.TagFilter(tag))
            .Should()
            .Throw<CastAcceptance.Support.SetupException>()
            .WithMessage(message);
}
