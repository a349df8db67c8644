using System.Runtime.InteropServices;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>The one command that installs a browser, or its driver, on a system.</summary>
/// <param name="Names">What the system is and is like, the most exact first, such as "ubuntu" and "debian".</param>
internal sealed record InstallCommands(IReadOnlyList<string> Names, bool IsArm, bool IsRoot)
{
    private const string ChromePackage = "https://dl.google.com/linux/direct/google-chrome-stable_current_amd64.deb";
    private const string EdgePage = "https://www.microsoft.com/edge/download";

    public static InstallCommands Here =>
        new(
            OperatingSystem.IsWindows() ? ["windows"]
                : OperatingSystem.IsMacOS() ? ["macos"]
                : NamesIn(File.Exists("/etc/os-release") ? File.ReadAllText("/etc/os-release") : ""),
            RuntimeInformation.OSArchitecture == Architecture.Arm64,
            Environment.IsPrivilegedProcess
        );

    private string Sudo => IsRoot ? "" : "sudo ";

    private string Apt => $"{Sudo}apt-get update && {Sudo}apt-get install -y";

    public static string[] NamesIn(string osRelease) =>
        [
            .. Regex
                .Matches(osRelease, "(?m)^ID(?:_LIKE)?=[\"']?([^\"'\r\n]*)")
                .SelectMany(line => line.Groups[1].Value.Split(' ')),
        ];

    /// <param name="name">Null for any that can cast.</param>
    public string ForBrowser(BrowserName? name) =>
        Names
            .Select(system =>
                name switch
                {
                    BrowserName.Firefox => Firefox(system),
                    BrowserName.Edge => system == "macos" ? "brew install --cask microsoft-edge"
                    : system == "windows" ? "winget install Microsoft.Edge"
                    : null,
                    _ => Chromium(system),
                }
            )
            .FirstOrDefault(command => command is not null)
        ?? $"Download it from {name switch { BrowserName.Firefox => "https://www.firefox.com", BrowserName.Edge => EdgePage, _ => "https://www.google.com/chrome" }}";

    /// <summary>A system's own Chromium needs the driver that was built with it.</summary>
    public string ForDriver(BrowserName name) =>
        Names
            .Select(system =>
                (name, system) switch
                {
                    (BrowserName.Edge, "windows") => "winget install Microsoft.EdgeDriver",
                    (BrowserName.Edge, _) =>
                        "Download it from https://developer.microsoft.com/microsoft-edge/tools/webdriver",
                    (_, "windows") => "winget install Chromium.ChromeDriver",
                    (_, "macos") => "brew install --cask chromedriver",
                    (BrowserName.Chromium, not "ubuntu") => Chromium(system),
                    _ => null,
                }
            )
            .FirstOrDefault(command => command is not null)
        ?? "npm install --global chromedriver";

    // Ubuntu has Chromium only as a snap, which no container can run.
    private string? Chromium(string system) =>
        system switch
        {
            "windows" => "winget install Google.Chrome",
            "macos" => "brew install --cask google-chrome",
            "ubuntu" when IsArm => $"{Sudo}snap install chromium",
            "ubuntu" => $"curl -fsSLo chrome.deb {ChromePackage} && {Apt} ./chrome.deb",
            "debian" => $"{Apt} chromium chromium-driver",
            "fedora" => $"{Sudo}dnf install -y chromium chromedriver",
            "arch" => $"{Sudo}pacman -S chromium",
            "suse" => $"{Sudo}zypper install -y chromium chromedriver",
            _ => null,
        };

    private string? Firefox(string system) =>
        system switch
        {
            "windows" => "winget install Mozilla.Firefox",
            "macos" => "brew install --cask firefox",
            "ubuntu" => $"{Sudo}snap install firefox",
            "debian" => $"{Apt} firefox-esr libavcodec-extra",
            "fedora" => $"{Sudo}dnf install -y firefox",
            "arch" => $"{Sudo}pacman -S firefox",
            "suse" => $"{Sudo}zypper install -y MozillaFirefox",
            _ => null,
        };
}
