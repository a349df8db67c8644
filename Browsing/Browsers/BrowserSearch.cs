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

    /// <param name="start">Starts one, with or without its sandbox, and says whether it decodes H.264.</param>
    /// <returns>What a user should know about the choice: each browser that was passed over, and why.</returns>
    /// <exception cref="SetupException">None starts.</exception>
    public static async Task<IReadOnlyList<string>> StartOneAsync(
        BrowserSettings settings,
        IReadOnlyList<InstalledBrowser> installed,
        Func<InstalledBrowser, bool, Task<bool>> start
    )
    {
        // A container may have no sandbox to give, which shows only by trying.
        var wantsSandbox = WantsSandbox(settings);
        var mayGoWithout = wantsSandbox && settings.Sandbox is null && OperatingSystem.IsLinux();
        var again = installed.Where(each => mayGoWithout && each.Name != BrowserName.Firefox);
        var tries = installed
            .Select(each => (Browser: each, wantsSandbox))
            .Concat(again.Select(each => (Browser: each, false)))
            .ToList();
        var (problems, blind) = (new List<string>(), new HashSet<InstalledBrowser>());
        while (tries is [var (browser, hasSandbox), ..])
        {
            tries.RemoveAt(0);
            try
            {
                // Chromium's own snapshots lack the codec. Such a browser is the last resort.
                var lack = await start(browser, hasSandbox)
                    ? null
                    : $"{browser.Path} cannot decode H.264, which most streams use.";
                if (lack is not null && blind.Add(browser) && tries.Exists(each => !blind.Contains(each.Browser)))
                {
                    problems.Add(lack);
                    tries = [.. tries.Where(each => each.Browser != browser), (browser, hasSandbox)];
                    continue;
                }

                return
                [
                    .. problems.Except([lack]).Select(problem => $"Passed over: {problem!.Split('\n')[0]}").Distinct(),
                    .. lack is null ? [] : new[] { $"{lack} Install Chrome or Edge, or name one in Browser:Path." },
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
