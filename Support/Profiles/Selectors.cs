namespace CastAcceptance.Support;

internal static class Selectors
{
    public const string Launchers = "google-cast-launcher, button[is='google-cast-button']";

    /// <summary>Makes text fit to stand inside a quoted CSS string.</summary>
    public static string Escaped(string text) =>
        string.Concat(text.Select(each => each is '"' or '\'' or '\\' ? $"\\{each}" : $"{each}"));

    public static string Quoted(string text) => $"'{Escaped(text)}'";

    public static string AnyOf(IEnumerable<string> selectors) => string.Join(", ", selectors.Distinct());
}
