namespace CastAcceptance.Support;

/// <summary>The ids that a page had in each visit, as selectors. They tell whether it draws its ids anew each time.</summary>
internal sealed partial class SeenIds
{
    private readonly List<HashSet<string>> visits = [];

    /// <summary>Those that it had in more than one visit.</summary>
    public IReadOnlyList<string> Lasting =>
        [.. visits.SelectMany(ids => ids).CountBy(id => id).Where(each => each.Value > 1).Select(each => each.Key)];

    public void Add(IEnumerable<string> ofVisit) => visits.Add([.. ofVisit]);

    /// <summary>Whether one of these selectors has an id that will be another in the next visit.</summary>
    public bool AreDrawnIn(IEnumerable<string> selectors)
    {
        // Ids that only one visit had, and no other in their place, are those of a menu that only that visit opened.
        var lasting = Lasting;
        var passing = visits.Select(ids => ids.Except(lasting).ToList()).Where(ids => ids.Count > 0).ToList();
        var used = selectors.SelectMany(selector => Id().Matches(selector)).Select(id => id.Value);
        return passing.Count > 1 && passing.SelectMany(ids => ids).Intersect(used).Any();
    }

    [GeneratedRegex(@"#(\\.|[\w-])+")]
    private static partial Regex Id();
}
