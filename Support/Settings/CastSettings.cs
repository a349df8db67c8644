namespace CastAcceptance.Support;

/// <summary>The settings, read once. Each property's path is its key; docs/settings.md describes them. A layer above may add a group.</summary>
internal record CastSettings
{
    public PlayerSettings Player { get; init; } = new();

    public BrowserSettings Browser { get; init; } = new();

    public RunSettings Run { get; init; } = new();

    public WaitingSettings Waiting { get; init; } = new();

    public SenderSettings Sender { get; init; } = new();

    public ReceiverSettings Receiver { get; init; } = new();

    public DeviceSettings Device { get; init; } = new();

    public StubSettings Stubs { get; init; } = new();

    public NetworkSettings Network { get; init; } = new();

    public ExploreSettings Explore { get; init; } = new();

    /// <summary>The folder of the settings file, or else the current one. Relative paths start here.</summary>
    internal string Folder { get; init; } = Environment.CurrentDirectory;

    internal RunPolicy Policy { get; init; } = new();

    internal string PathTo(string path) => Path.GetFullPath(path, Folder);

    internal virtual void Check() => SettingRules.Check(this);

    internal virtual void AddSecretsTo(Secrets secrets) =>
        Array.ForEach([Player.Url, Receiver.Url, Browser.Grid], secrets.Learn);
}

internal sealed record PlayerSettings
{
    public string? Url { get; init; }

    public string? Profile { get; init; }

    public string? Folder { get; init; }

    internal bool IsNamed => (Url ?? Profile ?? Folder) is not null;

    /// <summary>Whether the page is in <see cref="Folder"/>, because <see cref="Url"/> is at most a path.</summary>
    internal bool IsInFolder => Folder is not null && (Url is null || Url.StartsWith('/'));

    /// <summary>Set by a host that has just started the player's server, to save a trial visit.</summary>
    internal bool IsKnownToBeUp { get; init; }
}

/// <summary>Which scenarios keep a trace.</summary>
internal enum TraceMode
{
    Failed,
    All,
    Off,
}

internal sealed record RunSettings
{
    public string Results { get; init; } = "TestResults";

    public int Workers { get; init; } = Math.Clamp(Environment.ProcessorCount, 1, 6);

    /// <summary>A feature file, or a folder of them, to run with no build.</summary>
    public string? Features { get; init; }

    public string? Tag { get; init; }

    public string? Scenario { get; init; }

    public int? Shuffle { get; init; }

    public TraceMode Trace { get; init; }
}

internal sealed record WaitingSettings
{
    public double CheckSeconds { get; init; } = 10;

    public double ActionSeconds { get; init; } = 15;

    public double StillSeconds { get; init; } = 3;

    public double PageLoadSeconds { get; init; } = 30;
}

internal sealed record SenderSettings
{
    public string Sdk { get; init; } = "stand-in";

    public string Router { get; init; } = "stand-in";

    internal bool UsesBrowsersRouter => Router.Equals("browser", StringComparison.OrdinalIgnoreCase);
}

internal sealed record ReceiverSettings
{
    public string? Url { get; init; }

    /// <summary>As JSON, or the name of a file.</summary>
    public string? Load { get; init; }

    public string? Sdk { get; init; }

    /// <summary>Each app id's page.</summary>
    public Dictionary<string, string> Apps { get; } = new(StringComparer.OrdinalIgnoreCase);

    public double ReadySeconds { get; init; } = 30;
}

internal sealed record DeviceSettings
{
    public bool StrictMedia { get; init; } = true;

    public int Seed { get; init; } = 1;

    public string? Model { get; init; }

    public HlsPlayer HlsPlayer { get; init; }
}

internal sealed record StubSettings
{
    public string Folder { get; init; } = "Stubs";

    public string? Mappings { get; init; }

    /// <summary>Each API's URL, by the name that steps call it.</summary>
    public Dictionary<string, string> Apis { get; } = new(StringComparer.OrdinalIgnoreCase);
}

/// <summary>Which writes leave the browser where the run chooses the actions.</summary>
internal enum WritePolicy
{
    Needed,
    Allow,
}

internal sealed record NetworkSettings
{
    public WritePolicy Writes { get; init; }
}

internal sealed record ExploreSettings
{
    public double Seconds { get; init; } = 120;

    public int? Seed { get; init; }
}
