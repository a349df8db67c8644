using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace CastAcceptance.Runner.Planning;

/// <summary>
/// Chooses scenarios by Run:Tag and by Run:Scenario (part of a title). Of the ready-made suites, a run has the
/// receiver's if one is named, and otherwise the player's, unless the other is asked for by its tag.
/// </summary>
internal sealed class ScenarioFilter(RunSettings settings, bool hasReceiver = false, bool hasPlayer = true) : TestFilter
{
    // A scenario with this tag runs only when a tag or a title asks for it.
    private const string OnRequest = "on-request";

    private readonly TagFilter filter = new(settings.Tag);
    private readonly string? title = settings.Scenario;

    public static IEnumerable<string> TagsOf(ITest? test) =>
        test is null ? [] : test.Properties[PropertyNames.Category].Cast<string>().Concat(TagsOf(test.Parent));

    public IEnumerable<PlannedScenario> Plan(ITest test) =>
        test.IsSuite ? test.Tests.SelectMany(Plan) : [new(TitleOf(test), [.. TagsOf(test)], Match(test))];

    public IEnumerable<string> FindMistypedTags(IReadOnlyList<PlannedScenario> plan)
    {
        var known = plan.SelectMany(planned => planned.Tags).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return filter
            .Named.Where(tag => known.Count > 0 && !known.Contains(tag))
            .Select(tag =>
                $"No scenario has the tag \"{tag}\". The nearest are {string.Join(", ", Spelling.Nearest(tag, known, count: 3))}."
            );
    }

    public override bool Pass(ITest test, bool negated) => test.IsSuite ? test.Tests.Any(Pass) : Match(test);

    public override bool IsExplicitMatch(ITest test) => false;

    public override bool Match(ITest test)
    {
        var tags = TagsOf(test).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var otherSuite = hasReceiver ? SuiteGate.Tag : AnyReceiver.Tag;
        return filter.Matches(tags)
            && (!tags.Contains(otherSuite) || filter.AsksFor([otherSuite]))
            && (!tags.Contains(SuiteGate.LiveTag) || hasPlayer || !hasReceiver)
            && (!tags.Contains(OnRequest) || title is not null || filter.AsksFor(tags))
            && (title is null || TitleOf(test).Contains(title, StringComparison.OrdinalIgnoreCase));
    }

    public override TNode AddToXml(TNode parentNode, bool recursive) => parentNode.AddElement("filter");

    // The examples of an outline take their title from their parent.
    private static string TitleOf(ITest test) =>
        (test.Properties.Get(PropertyNames.Description) ?? test.Parent?.Properties.Get(PropertyNames.Description))
            as string
        ?? test.Name;
}
