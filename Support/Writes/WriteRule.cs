namespace CastAcceptance.Support;

/// <summary>A line of a profile's allowedWrites, such as <c>POST /api/playback/{id}</c>.</summary>
/// <param name="Method">Null for any.</param>
/// <param name="Address">A path on any host, or a full address. It may hold <c>*</c> and <c>{id}</c>.</param>
/// <param name="Operation">Null for any.</param>
internal sealed partial record WriteRule(string? Method, string Address, string? Operation)
{
    private const string Id = "{id}";

    /// <summary>Null if the line is no rule.</summary>
    public static WriteRule? Parse(string line) =>
        Line().Match(line.Trim()) is { Success: true, Groups: var parts }
            ? new(
                parts["method"].Success ? parts["method"].Value.ToUpperInvariant() : null,
                parts["address"].Value,
                parts["operation"].Success ? parts["operation"].Value : null
            )
            : null;

    /// <summary>Allows this write, and the same for another programme or session. It holds no id and no token.</summary>
    /// <param name="page">The player's address. Its own origin is left out, so that the rule suits staging too.</param>
    public static WriteRule For(Write write, string? page)
    {
        var origin = write.Url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);
        var isNamed = WritePurposes.Of(write.Url.AbsolutePath) != WritePurpose.Unknown;

        // With no telling word in the path, a slug may be all that tells this write from another.
        var parts = write
            .Url.AbsolutePath.Split('/')
            .Select(part => (isNamed ? MayBeId(part) : IsSurelyId(part)) ? Id : part);
        var isOwn = page is not null && WebOrigin.Of(page) == WebOrigin.Of(origin);
        return new(write.Method, (isOwn ? "" : origin) + string.Join('/', parts), write.Operation);
    }

    public bool Allows(Write write)
    {
        var components =
            (Address.StartsWith('/') ? 0 : UriComponents.SchemeAndServer)
            | UriComponents.Path
            | UriComponents.KeepDelimiter;
        var address = write.Url.GetComponents(
            components | (Address.Contains('?') ? UriComponents.Query : 0),
            UriFormat.UriEscaped
        );
        return (Method is null || Method == write.Method)
            && (Operation is null || Operation.Equals(write.Operation, StringComparison.OrdinalIgnoreCase))
            && Regex.Match(address, Pattern, Words.AnyCase) is { Success: true } match
            && match.Groups["id"].Captures.All(id => MayBeId(id.Value));
    }

    public override string ToString() => $"{Method} {Address} {Operation}".Trim();

    private string Pattern =>
        $"^{Regex.Escape(Address.TrimEnd('/')).Replace(@"\*", ".*").Replace(Regex.Escape(Id), "(?<id>[^/?]+)")}/?$";

    private static bool IsSurelyId(string part) =>
        SecretRules.IsRandom(part) || Guid.TryParse(part, out _) || (part.Length > 0 && part.All(char.IsAsciiDigit));

    private static bool MayBeId(string part) =>
        IsSurelyId(part) || (Slug().IsMatch(part) && WritePurposes.Of(part) == WritePurpose.Unknown);

    [GeneratedRegex(
        @"^(?:(?<method>POST|PUT|PATCH|DELETE)\s+)?(?<address>(?:https?://|/|\*)\S*)(?:\s+(?<operation>\S.*))?$",
        Words.AnyCase
    )]
    private static partial Regex Line();

    // It has a digit or a hyphen, and is no version of an API.
    [GeneratedRegex(@"^(?!v\d+$).*[\d\-]")]
    private static partial Regex Slug();
}
