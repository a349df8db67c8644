namespace CastAcceptance.Support;

internal static class Selectors
{
    public const string Launchers = "google-cast-launcher, button[is='google-cast-button']";

    /// <summary>Makes text fit to stand inside a quoted CSS string.</summary>
    public static string Escaped(string text) => string.Concat(text.Select(each => each is '"' or '\'' or '\\' ? $"\\{each}" : $"{each}"));

    public static string Quoted(string text) => $"'{Escaped(text)}'";

    /// <summary>Only a browser can tell whether a selector is well formed.</summary>
    /// <exception cref="SetupException">One of the profile's is not.</exception>
    public static async Task CheckSelectorsAsync(this PlayerPage page)
    {
        foreach (var (key, selector) in page.Scenario.Profile.Entries().SelectMany(entry => entry.Path.Select(selector => (entry.Key, selector))))
        {
            try
            {
                await page.FindAsync(selector);
            }
            catch (InvalidOperationException error)
            {
                throw new SetupException($"{page.Scenario.Profile.File}: {key} is not a CSS selector: {selector}", error);
            }
        }
    }

    public static string AnyOf(IEnumerable<string> selectors) => string.Join(", ", selectors.Distinct());
}
