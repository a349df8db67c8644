using CastAcceptance.Support;
using NUnit.Framework;
using Reqnroll;

namespace CastAcceptance.Sabotage;

/// <summary>Notes among the run's facts all that a team's steps and hooks are given. None needs a browser.</summary>
[Binding]
[Scope(Tag = "gherkin")]
internal sealed class NotingSteps(ScenarioContext context, FeatureContext feature, RunLog log)
{
    [BeforeFeature]
    public static void BeforeFeature(FeatureContext feature) => feature["hook"] = "the feature's hook";

    [BeforeScenario]
    public void Before()
    {
        var info = context.ScenarioInfo;
        Note($"{feature["hook"]}; {context.RuleInfo?.Title}; @{string.Join(" @", info.CombinedTags.Order())}");
        if (info.Tags.Contains("skipped-by-hook"))
            Assert.Ignore("Their hook skips it.");
    }

    [AfterStep]
    public void AfterStep() => Note($"after a {context.StepContext.StepInfo.StepDefinitionType}");

    [AfterScenario]
    public void After() => Note($"{context.ScenarioExecutionStatus}");

    [StepDefinition("a step notes {string}")]
    [StepDefinition("a step notes the text:")]
    public void Note(string text) =>
        log.Facts.AddOrUpdate(
            $"{context.ScenarioInfo.Title} {context.ScenarioInfo.Arguments["thing"]}",
            text,
            (_, before) => $"{before}\n{text}"
        );

    [StepDefinition("a step notes the table:")]
    public void NoteTable(DataTable table) => Note($"{table}");

    [Then("a step fails")]
    public static void Fail() => throw new InvalidOperationException("Their step fails.");
}
