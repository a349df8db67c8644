using System.Text.RegularExpressions;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Every setting. Each property's path is its key; docs/settings.md describes them.</summary>
internal sealed class CastSettings
{
    public PlayerSettings Player { get; } = new();

    public BrowserSettings Browser { get; } = new();

    public RunSettings Run { get; } = new();

    public WaitingSettings Waiting { get; } = new();

    public SenderSettings Sender { get; } = new();

    public ReceiverSettings Receiver { get; } = new();

    public DeviceSettings Device { get; } = new();

    public StubSettings Stubs { get; } = new();

    public NetworkSettings Network { get; } = new();

    public AssuranceSettings Assurance { get; } = new();

    public ExploreSettings Explore { get; } = new();

    /// <summary>The folder of the settings file, or else the current one. Relative paths start here.</summary>
    internal string Folder { get; init; } = Environment.CurrentDirectory;

    internal string PathTo(string path) => Path.GetFullPath(path, Folder);
}

internal sealed class PlayerSettings
{
    public string? Url { get; set; }

    public string? Profile { get; set; }

    public string? Folder { get; set; }

    internal bool IsNamed => (Url ?? Profile ?? Folder) is not null;

    /// <summary>Whether the page is in <see cref="Folder"/>, because <see cref="Url"/> is at most a path.</summary>
    internal bool IsInFolder => Folder is not null && (Url is null || Url.StartsWith('/'));

    /// <summary>Set by a host that has just started the player's server, to save a trial visit.</summary>
    internal bool IsKnownToBeUp { get; set; }
}

internal enum BrowserName
{
    Chromium,
    Chrome,
    Edge,
    Firefox,
}

internal sealed class BrowserSettings
{
    public BrowserName? Name { get; set; }

    public string? Path { get; set; }

    public string? Driver { get; set; }

    public bool Headless { get; set; } = true;

    public bool? Sandbox { get; set; }

    public string? Grid { get; set; }

    public string? CaFile { get; set; }

    public string? UserAgent { get; set; }

    public List<string> Arguments { get; } = [];

    /// <summary>What <see cref="CaFile"/> holds, once the run has read it.</summary>
    internal Authorities Authorities { get; set; } = Authorities.None;

    /// <summary>Null unless the browser is to run its own media router, with these switches.</summary>
    internal IReadOnlyList<string>? RouterSwitches { get; private set; }

    /// <summary>The arguments one by one, although one piece of text may have given several.</summary>
    internal IEnumerable<string> EachArgument =>
        Arguments.SelectMany(text => Regex.Split(text, @"[\s,;]+(?=--\w)")).Where(each => each.Length > 0);

    internal BrowserSettings WithOwnRouter(IReadOnlyList<string> switches)
    {
        var copy = (BrowserSettings)MemberwiseClone();
        copy.RouterSwitches = switches;
        return copy;
    }
}

internal sealed class RunSettings
{
    public string Results { get; set; } = "TestResults";

    public int Workers { get; set; } = Math.Clamp(Environment.ProcessorCount, 1, 6);

    public string? Tag { get; set; }

    public string? Scenario { get; set; }

    public int? Shuffle { get; set; }
}

internal sealed class WaitingSettings
{
    public double CheckSeconds { get; set; } = 10;

    public double ActionSeconds { get; set; } = 15;

    public double StillSeconds { get; set; } = 3;

    public double PageLoadSeconds { get; set; } = 30;
}

internal sealed class SenderSettings
{
    public string Sdk { get; set; } = "stand-in";

    public string Router { get; set; } = "stand-in";

    internal bool UsesBrowsersRouter => Router.Equals("browser", StringComparison.OrdinalIgnoreCase);
}

internal sealed class ReceiverSettings
{
    public string? Url { get; set; }

    /// <summary>As JSON, or the name of a file.</summary>
    public string? Load { get; set; }

    public string? Sdk { get; set; }

    /// <summary>Each app id's page.</summary>
    public Dictionary<string, string> Apps { get; } = new(StringComparer.OrdinalIgnoreCase);

    public double ReadySeconds { get; set; } = 30;
}

internal sealed class DeviceSettings
{
    public bool StrictMedia { get; set; } = true;

    public int Seed { get; set; } = 1;

    public string? Model { get; set; }

    public HlsPlayer HlsPlayer { get; set; }
}

internal sealed class StubSettings
{
    public string Folder { get; set; } = "Stubs";

    public string? Mappings { get; set; }

    /// <summary>Each API's URL, by the name that steps call it.</summary>
    public Dictionary<string, string> Apis { get; } = new(StringComparer.OrdinalIgnoreCase);
}

/// <summary>Which writes leave the browser where the run chooses the actions.</summary>
internal enum WritePolicy
{
    Needed,
    Allow,
}

internal sealed class NetworkSettings
{
    public WritePolicy Writes { get; set; }
}

internal sealed class ExploreSettings
{
    public double Seconds { get; set; } = 120;

    public int? Seed { get; set; }

    /// <summary>Whether this run explores, in place of running the written scenarios.</summary>
    internal bool IsOn { get; set; }
}
