using OpenQA.Selenium.Manager;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>A browser on this machine.</summary>
internal sealed record InstalledBrowser(BrowserName Name, string Path)
{
    private const string SnapPrograms = "/snap/bin/";

    /// <summary>The snap's name, if this is one or is Ubuntu's script that starts one.</summary>
    public string? Snap { get; } = SnapOf(Path);

    /// <summary>A snap has a /tmp of its own, and may write to little else that we can see.</summary>
    public string? ScratchFolder =>
        Snap is null ? null : $"{Environment.GetFolderPath(Environment.SpecialFolder.UserProfile)}/snap/{Snap}/common";

    /// <summary>In the order in which to try them.</summary>
    public static IReadOnlyList<InstalledBrowser> FindAll(BrowserSettings settings)
    {
        if (settings.Path is { } path)
            return [new(settings.Name ?? Guess(path), Existing(path, "browser", "Browser:Path"))];

        BrowserName[] names = settings.Name switch
        {
            null => [BrowserName.Chromium, BrowserName.Chrome, BrowserName.Edge],
            BrowserName.Chromium => [BrowserName.Chromium, BrowserName.Chrome],
            BrowserName.Chrome => [BrowserName.Chrome, BrowserName.Chromium],
            { } name => [name],
        };
        // Chromium without its user interface needs a third less processor time for each scenario.
        // It has no preferences, and so cannot be given an authority.
        var mayBeShell = settings is { Headless: true, RouterSwitches: null, Authorities.IsEmpty: true };
        var found = names.SelectMany(
            name => Places(name).Where(File.Exists),
            (name, at) => new InstalledBrowser(name, at)
        );
        if (mayBeShell && settings.Name is null or BrowserName.Chromium && HeadlessShell() is { } shell)
            found = found.Prepend(new(BrowserName.Chromium, shell));
        var all = found
            .DistinctBy(browser => browser.Snap ?? RealPath(browser.Path))
            .OrderBy(browser => browser.Snap is not null)
            .ToList();
        return all.Count > 0
            ? all
            : throw new SetupException(
                $"No browser was found (looked for {string.Join(", ", names)}). "
                    + $"Name its program in the setting Browser:Path, or install one:\n  {InstallCommands.Here.ForBrowser(settings.Name)}"
            );
    }

    /// <summary>The driver that the settings name, or one on PATH. Selenium Manager comes last, because it goes online.</summary>
    public string FindDriver(BrowserSettings settings)
    {
        if (settings.Driver is { } path)
            return Existing(path, "driver", "Browser:Driver");

        // Only the snap's own driver runs inside its confinement.
        if (Snap is not null)
            return $"{SnapPrograms}{Snap}.chromedriver";
        var program = Name == BrowserName.Edge ? "msedgedriver" : "chromedriver";
        try
        {
            return BrowserPlaces.OnPath(program).FirstOrDefault(File.Exists) ?? Download();
        }
        catch (WebDriverException error)
        {
            throw new SetupException(
                $"No {program} is on PATH, and Selenium Manager could not fetch one for {Path}. "
                    + $"Name it in the setting Browser:Driver, or install it:\n  {InstallCommands.Here.ForDriver(Name)}",
                error
            );
        }
    }

    private static string Existing(string path, string what, string key) =>
        File.Exists(path)
            ? path
            : throw new SetupException($"There is no {what} at {path}. Correct the setting {key}, or remove it.");

    // Debian's launcher on PATH is a script that stays between driver and browser, so ending it would leave the browser
    // running.
    private static string? HeadlessShell() =>
        BrowserPlaces.OnPath("chromium-headless-shell").FirstOrDefault(File.Exists) is { } onPath
            ? new[] { "/usr/lib/chromium/chromium-headless-shell", onPath }.First(File.Exists)
            : null;

    private static string? SnapOf(string path)
    {
        var isScript = OperatingSystem.IsLinux() && new FileInfo(RealPath(path)) is { Exists: true, Length: < 10_000 };
        var text = path.StartsWith(SnapPrograms, StringComparison.Ordinal) || !isScript ? path : File.ReadAllText(path);
        return text.Split(SnapPrograms) is [_, var rest, ..] ? string.Concat(rest.TakeWhile(char.IsAsciiLetter)) : null;
    }

    private static string RealPath(string path) =>
        File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;

    private string Download() =>
        SeleniumManager
            .DiscoverBrowserAsync(Name == BrowserName.Edge ? "MicrosoftEdge" : "chrome", new() { BrowserPath = Path })
            .GetAwaiter()
            .GetResult()
            .DriverPath;

    private static BrowserName Guess(string path) =>
        System.IO.Path.GetFileName(path) switch
        {
            var name when name.Contains("firefox", StringComparison.OrdinalIgnoreCase) => BrowserName.Firefox,
            var name when name.Contains("edge", StringComparison.OrdinalIgnoreCase) => BrowserName.Edge,
            _ => BrowserName.Chromium,
        };

    private static IEnumerable<string> Places(BrowserName name) =>
        name switch
        {
            BrowserName.Chromium => BrowserPlaces.Chromium,
            BrowserName.Chrome => BrowserPlaces.Chrome,
            BrowserName.Edge => BrowserPlaces.Edge,
            _ => BrowserPlaces.Firefox,
        };
}
