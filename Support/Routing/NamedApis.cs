using CastAcceptance.Stubs;

namespace CastAcceptance.Support;

/// <summary>The APIs that steps call by name, as in "the status API".</summary>
internal static class NamedApis
{
    private static readonly Dictionary<string, string> OfTheDemo = new(StringComparer.OrdinalIgnoreCase) { ["content"] = LanternApis.Content, ["status"] = LanternApis.Status };

    /// <summary>A project that names any API of its own gets none of the demo's, so a missing name is never theirs by accident.</summary>
    /// <exception cref="SetupException">No API has this name.</exception>
    public static string UrlOf(string name, StubSettings settings)
    {
        var apis = settings.Apis.Count > 0 ? settings.Apis : OfTheDemo;
        return apis.GetValueOrDefault(name) ?? throw new SetupException(
            $"No API is named \"{name}\". Give its URL in the setting Stubs:Apis:{name}. The names are: {Words.List(apis.Keys.Order())}.");
    }
}
