namespace CastAcceptance.Support;

/// <summary>The APIs that steps call by name, as in "the status API".</summary>
internal static class NamedApis
{
    private static readonly Dictionary<string, string> OfTheDemo = new(StringComparer.OrdinalIgnoreCase)
    {
        ["content"] = LanternApis.Content,
        ["status"] = LanternApis.Status,
    };

    /// <summary>A project that names any API of its own gets none of the demo's, so that none is stubbed by accident.</summary>
    public static IReadOnlyDictionary<string, string> In(StubSettings settings) =>
        settings.Apis.Count > 0 ? settings.Apis : OfTheDemo;
}
