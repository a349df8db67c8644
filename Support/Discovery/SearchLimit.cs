namespace CastAcceptance.Support;

internal static class SearchLimit
{
    public const string Title = "Every control is tried";

    private const int MostNamed = 12;

    public static void Warn(RunLog log, PlayerProfile profile, IReadOnlyCollection<string> untried)
    {
        if (untried.Count == 0 || profile.AcceptsWarning(Title))
            return;

        var rest = untried.Count > MostNamed ? $", and {untried.Count - MostNamed} more" : "";
        log.Warn(
            new(
                Title,
                $"The search for controls reached its limit, and did not try {string.Join(", ", untried.Take(MostNamed))}{rest}. Name any that matters in a profile."
            ),
            subject: ""
        );
    }
}
