using OpenQA.Selenium.BiDi;
using OpenQA.Selenium.BiDi.Session;
using OpenQA.Selenium.Firefox;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>Starts Firefox, which speaks BiDi itself and so needs no geckodriver.</summary>
internal static partial class FirefoxLauncher
{
    private static readonly Dictionary<string, object> Preferences = new()
    {
        ["media.autoplay.default"] = 0,
        ["media.volume_scale"] = "0.0",

        // Without a sound card, Firefox would stop a video that has sound.
        ["media.cubeb.force_null_context"] = true,
        ["media.block-autoplay-until-in-foreground"] = false,
        ["media.videocontrols.picture-in-picture.video-toggle.enabled"] = false,
        ["dom.timeout.enable_budget_timer_throttling"] = false,
        ["dom.min_background_timeout_value"] = 4,
        ["browser.sessionhistory.max_total_viewers"] = 0,
        ["browser.shell.checkDefaultBrowser"] = false,

        // A mouse, which is fine and can hover.
        ["ui.primaryPointerCapabilities"] = 6,
        ["ui.allPointerCapabilities"] = 6,
        ["browser.newtabpage.enabled"] = false,
        ["browser.newtab.preload"] = false,
        ["browser.startup.page"] = 0,
        ["browser.pagethumbnails.capturing_disabled"] = true,
        ["places.history.enabled"] = false,
        ["toolkit.cosmeticAnimations.enabled"] = false,

        // One content process that stays, in place of several new ones for every scenario. Storage is still apart.
        ["fission.autostart"] = false,
        ["dom.ipc.processCount"] = 1,
        ["dom.ipc.keepProcessesAlive.web"] = 1,
        ["dom.ipc.processPrelaunch.enabled"] = false,

        ["network.captive-portal-service.enabled"] = false,
        ["network.connectivity-service.enabled"] = false,
    };

    public static FirefoxOptions GridOptions(BrowserSettings settings)
    {
        if (!settings.Authorities.IsEmpty)
        {
            throw new SetupException(
                "Browser:CaFile cannot be given to a Firefox on a Grid. Use Chrome or Edge there, or install the "
                    + "authority on the nodes with Firefox's Certificates policy and on this machine, and leave the setting out."
            );
        }

        var options = new FirefoxOptions();
        options.AddArguments(settings.EachArgument);
        if (settings.Headless)
            options.AddArgument("--headless");
        foreach (var (name, value) in PreferencesFor(settings))
        {
            if (value is bool flag)
                options.SetPreference(name, flag);
            else if (value is int number)
                options.SetPreference(name, number);
            else
                options.SetPreference(name, (string)value);
        }

        return options;
    }

    public static async Task<(IBiDi BiDi, string Description)> StartAsync(
        InstalledBrowser browser,
        BrowserSettings settings,
        ChildProcess process
    )
    {
        var profile = Directory.CreateDirectory(Path.Combine(process.Folder, "profile")).FullName;
        var lines = PreferencesFor(settings)
            .Select(pair => $"user_pref(\"{pair.Key}\", {JsonSerializer.Serialize(pair.Value)});");
        await File.WriteAllLinesAsync(Path.Combine(profile, "user.js"), lines);

        string[] arguments =
        [
            "--remote-debugging-port",
            "0",
            "--no-remote",
            "--width",
            "1280",
            "--height",
            "860",
            "--profile",
            profile,
            .. settings.Headless ? ["--headless"] : Array.Empty<string>(),
            .. settings.Authorities.IsEmpty ? [] : new[] { FirefoxTrust.Argument },
            .. settings.EachArgument,
        ];
        var address = await process.StartAsync(browser.Path, arguments, Announcement());
        var socket = new Uri($"{address}/session");

        // Firefox answers only when its first window is ready, which on a busy machine outlasts Selenium's own limit.
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        if (!settings.Authorities.IsEmpty)
            await FirefoxTrust.AddAsync(socket, settings.Authorities.Certificates, patience.Token);
        var bidi = await OpenQA.Selenium.BiDi.BiDi.ConnectAsync(socket);
        var wanted = new CapabilityRequest
        {
            UnhandledPromptBehavior = new() { Default = UserPromptHandlerType.Accept },
        };
        var session = await bidi.NewAsync(new() { AlwaysMatch = wanted }, cancellationToken: patience.Token);

        // The type of Capabilities has another name in each half of the Selenium versions that we allow.
        return (bidi, $"Firefox {(string)((dynamic)session).Capabilities.BrowserVersion}");
    }

    private static IEnumerable<KeyValuePair<string, object>> PreferencesFor(BrowserSettings settings) =>
        settings.UserAgent is { } given ? Preferences.Append(new("general.useragent.override", given)) : Preferences;

    [GeneratedRegex(@"WebDriver BiDi listening on (ws://\S+)")]
    private static partial Regex Announcement();
}
