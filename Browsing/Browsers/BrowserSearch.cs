namespace CastAcceptance.Browsing.Browsers;

/// <summary>Tries the installed browsers in turn until one starts.</summary>
internal static class BrowserSearch
{
    /// <summary>Chromium refuses its sandbox to root.</summary>
    public static bool WantsSandbox(BrowserSettings settings) =>
        settings.Sandbox ?? (!Environment.IsPrivilegedProcess || OperatingSystem.IsWindows());

    /// <summary>Says why a browser has no sandbox, or nothing if it has one. Firefox always has.</summary>
    public static IEnumerable<string> SandboxNote(
        string browser,
        BrowserName? name,
        BrowserSettings settings,
        bool hasSandbox
    )
    {
        var why =
            settings.EachArgument.Any(each => each.TrimStart('-') == "no-sandbox")
                ? "Browser:Arguments has --no-sandbox."
            : hasSandbox ? null
            : settings.Sandbox == false ? "Browser:Sandbox is false."
            : WantsSandbox(settings) ? "no browser started with one. Set Browser:Sandbox to true to forbid that."
            : "this run is root's. Run as another user to have one.";
        return why is null || name == BrowserName.Firefox ? [] : [$"{browser} runs without its sandbox, since {why}"];
    }

    /// <param name="start">Starts one, with or without its sandbox.</param>
    /// <returns>What a user should know about the choice: each browser that was passed over, and why.</returns>
    /// <exception cref="SetupException">None starts.</exception>
    public static async Task<IReadOnlyList<string>> StartOneAsync(
        BrowserSettings settings,
        Func<InstalledBrowser, bool, Task> start
    )
    {
        var installed = InstalledBrowser.FindAll(settings);

        // A container may have no sandbox to give, which shows only by trying.
        var wantsSandbox = WantsSandbox(settings);
        var mayGoWithout = wantsSandbox && settings.Sandbox is null && OperatingSystem.IsLinux();
        var again = installed.Where(each => mayGoWithout && each.Name != BrowserName.Firefox);
        var tries = installed.Select(each => (each, wantsSandbox)).Concat(again.Select(each => (each, false)));
        var problems = new List<string>();
        foreach (var (browser, hasSandbox) in tries)
        {
            try
            {
                await start(browser, hasSandbox);
                return
                [
                    .. problems.Select(problem => $"Passed over: {problem.Split('\n')[0]}").Distinct(),
                    .. SandboxNote(browser.Path, browser.Name, settings, hasSandbox),
                ];
            }
            catch (SetupException problem)
            {
                problems.Add(problem.Message);
            }
        }

        throw new SetupException(string.Join('\n', problems.SelectMany(problem => problem.Split('\n')).Distinct()));
    }
}
