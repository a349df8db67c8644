using Gherkin.Ast;

namespace CastAcceptance.Tests;

/// <summary>Users' feature files, profiles and filters are written against these names, so none may go.</summary>
public sealed class ReleasedNamesTests
{
    private static readonly string[] NotInTheManual =
    [
        "@proves-casting",
        "@proves-dialog",
        "@proves-traits",
        "@live-player",
        "@needs-clips",
    ];

    private static readonly (Feature Feature, Scenario Scenario)[] Suite =
    [
        .. from file in Directory.EnumerateFiles(Repository.PathTo("StepDefinitions/Suite"), "*.feature")
        let feature = new Gherkin.Parser().Parse(file).Feature
        from scenario in feature.Children.OfType<Scenario>()
        select (feature, scenario),
    ];

    [Test]
    public void Every_released_step_keeps_its_wording() =>
        ShouldKeep("steps.txt", StepCatalogue.All.Select(step => $"{step.Keyword} {step.Expression}"));

    [Test]
    public void Every_released_scenario_keeps_its_title() =>
        ShouldKeep("scenarios.txt", Suite.Select(each => $"{each.Feature.Name}: {each.Scenario.Name}"));

    [Test]
    public void Every_released_tag_still_chooses_a_scenario() =>
        ShouldKeep(
            "tags.txt",
            Suite
                .SelectMany(each => each.Feature.Tags.Concat(each.Scenario.Tags))
                .Select(tag => tag.Name)
                .Except(NotInTheManual)
        );

    private static void ShouldKeep(string list, IEnumerable<string> present)
    {
        var file = Repository.PathTo($"Tests/Released/{list}");
        File.ReadAllLines(file).Should().NotBeEmpty().And.BeSubsetOf(present);
        if (Environment.GetEnvironmentVariable("CASTACCEPTANCE_RELEASE") == "true")
            File.WriteAllLines(file, File.ReadAllLines(file).Union(present).ToList());
    }
}
