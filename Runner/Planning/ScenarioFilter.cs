namespace CastAcceptance.Runner.Planning;

/// <summary>
/// Chooses scenarios by Run:Tag and by Run:Scenario (part of a title, or a file and a line). Of the ready-made suites, a run has those that
/// suit its subjects, unless another is asked for by its tag.
/// </summary>
internal sealed class ScenarioFilter(CastSettings settings)
{
    // A scenario with this tag runs only when a tag or a title asks for it.
    private const string OnRequest = "on-request";

    private readonly TagFilter filter = new(settings.Run.Tag);
    private readonly Subjects subjects = new(settings);

    public IEnumerable<string> FindMistypedTags(RunPlan plan)
    {
        var known = plan.All.SelectMany(planned => planned.Tags).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var tag in filter.Named.Where(tag => known.Count > 0 && !known.Contains(tag)))
            yield return $"No scenario has the tag \"{tag}\". The nearest are {string.Join(", ", Spelling.Nearest(tag, known, 3))}.";
    }

    public bool Chooses(string title, IEnumerable<string> itsTags, params IEnumerable<string> places)
    {
        var (tags, words) = (itsTags.ToHashSet(StringComparer.OrdinalIgnoreCase), settings.Run.Scenario);
        bool Allows(string tag, bool suits) => suits || !tags.Contains(tag) || filter.AsksFor([tag]);
        bool IsNamed(string place) =>
            $"/{place}".EndsWith($"/{words?.Replace('\\', '/')}", StringComparison.OrdinalIgnoreCase);
        return filter.Matches(tags)
            && !tags.Contains("ignore")
            && Allows(AnyReceiver.Tag, subjects.TestsReceiverAlone)
            && Allows(SuiteGate.Tag, !subjects.LacksPage)
            && Allows(SuiteGate.LiveTag, !subjects.LacksPage)
            && (
                !tags.Overlaps([SuiteGate.Tag, SuiteGate.LiveTag]) || Allows(Subjects.PairTag, subjects.MayHostReceiver)
            )
            && (!tags.Contains(OnRequest) || words is not null || filter.AsksFor(tags))
            && (title.Contains(words ?? "", StringComparison.OrdinalIgnoreCase) || places.Any(IsNamed));
    }
}
