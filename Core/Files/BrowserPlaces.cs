namespace CastAcceptance.Core.Files;

/// <summary>Where each browser's program may be, the likeliest place first.</summary>
internal static class BrowserPlaces
{
    public static IEnumerable<string> Chromium =>
        Of(
            ["chromium", "chromium-browser"],
            @"Chromium\Application\chrome.exe",
            "Chromium.app/Contents/MacOS/Chromium"
        );

    public static IEnumerable<string> Chrome =>
        Of(
            ["google-chrome", "google-chrome-stable", "chrome"],
            @"Google\Chrome\Application\chrome.exe",
            "Google Chrome.app/Contents/MacOS/Google Chrome"
        );

    public static IEnumerable<string> Edge =>
        Of(
            ["microsoft-edge", "microsoft-edge-stable", "msedge"],
            @"Microsoft\Edge\Application\msedge.exe",
            "Microsoft Edge.app/Contents/MacOS/Microsoft Edge"
        );

    public static IEnumerable<string> Firefox =>
        Of(["firefox", "firefox-esr"], @"Mozilla Firefox\firefox.exe", "Firefox.app/Contents/MacOS/firefox");

    public static IEnumerable<string> OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{program}.exe" : program));

    private static IEnumerable<string> Of(string[] programs, string onWindows, string onMac)
    {
        static string Special(Environment.SpecialFolder folder) => Environment.GetFolderPath(folder);
        string[] roots = OperatingSystem.IsWindows()
            ?
            [
                Special(Environment.SpecialFolder.ProgramFiles),
                Special(Environment.SpecialFolder.ProgramFilesX86),
                Special(Environment.SpecialFolder.LocalApplicationData),
            ]
            : ["/Applications", Path.Combine(Special(Environment.SpecialFolder.UserProfile), "Applications")];
        return programs
            .SelectMany(OnPath)
            .Concat(roots.Select(root => Path.Combine(root, OperatingSystem.IsWindows() ? onWindows : onMac)));
    }
}
