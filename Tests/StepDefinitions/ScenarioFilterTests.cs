using CastAcceptance.Runner.Planning;
using NUnit.Framework.Internal;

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
        var controls = Tagged(new TestSuite("Controls"), "controls");
        controls.Add(Scenario("Pause", "smoke"));
        controls.Add(Scenario("Mute", "volume"));
        var all = new TestSuite("All");
        all.Add(controls);
        all.Add(Scenario("Watch", "on-request"));

        var plan = new ScenarioFilter(new() { Tag = tag, Scenario = title }).Plan(all);

        string.Join(", ", plan.Where(planned => planned.IsChosen).Select(planned => planned.Title)).Should().Be(chosen);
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

    private static TestMethod Scenario(string title, string tag) =>
        Tagged(new TestMethod(new MethodWrapper(typeof(object), nameof(ToString))) { Name = title }, tag);

    private static T Tagged<T>(T test, string tag)
        where T : Test
    {
        test.Properties.Add(PropertyNames.Category, tag);
        return test;
    }
}
