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

    internal RunPolicy Policy { get; set; } = new();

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
