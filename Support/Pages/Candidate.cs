namespace CastAcceptance.Support;

/// <summary>Why something may be pressable.</summary>
[JsonConverter(typeof(JsonStringEnumConverter))]
internal enum CandidateKind
{
    /// <summary>Its tag or its role says so.</summary>
    Native,

    /// <summary>It has a listener, or the pointing cursor.</summary>
    Listening,

    /// <summary>Something above it listens.</summary>
    Delegated,

    /// <summary>It is a clock or a few words, and only to be read.</summary>
    Text,
}

[JsonConverter(typeof(JsonStringEnumConverter))]
internal enum Shape
{
    Button,
    Slider,
    Select,

    /// <summary>As large as a poster.</summary>
    Surface,
}

/// <summary>Where something lies, as Agent/places.ts judges it.</summary>
[JsonConverter(typeof(JsonStringEnumConverter))]
internal enum Place
{
    Player,
    Overlay,

    /// <summary>On the first screen of a document that has no media element.</summary>
    Page,
    Elsewhere,
}

/// <summary>Something on the page that may be a control or an indicator.</summary>
/// <param name="Role">What it seems to be for, as Agent/roles.ts names it.</param>
/// <param name="Score">How sure that is: 3 or more for a plain name, down to 0.</param>
/// <param name="Name">Its accessible name or its text.</param>
/// <param name="Usable">Whether it is laid out and enabled.</param>
internal sealed record Candidate(string Role, int Score, string Selector, string Name, bool Usable)
{
    public const int PlainScore = 3;

    public CandidateKind Kind { get; init; }

    public Shape Shape { get; init; }

    public Place Place { get; init; }

    /// <summary>Whether it is usable, and nothing covers it.</summary>
    public bool IsReachable { get; init; }

    /// <summary>Whether it shows words, and not only an icon.</summary>
    public bool HasWords { get; init; }

    public double Area { get; init; }

    /// <summary>What it has to do with tracks, as Agent/tracks.ts says.</summary>
    public string? Track { get; init; }

    /// <summary>Whether its name says just what it does.</summary>
    public bool IsPlain => Score >= PlainScore;

    /// <summary>Whether it may close a notice or an overlay.</summary>
    public bool IsOnCover => Role is "consent" or "accept" || Place == Place.Overlay;

    public bool IsKnownByName => Selector.Contains(":name(");

    /// <summary>Matches it only while it has its present name.</summary>
    public string WhileNamed(string? start = null) =>
        IsKnownByName ? Selector : $"{Selector}:name({Selectors.Quoted(start ?? Name)})";

    /// <summary>Which kind of track it chooses, if it names a language in a menu about audio or subtitles.</summary>
    public PlayerControl? TrackIn(Candidate menu) =>
        (Track, menu.Track) switch
        {
            ("subtitles", _) or ("any", "subtitlesMenu") => PlayerControl.Subtitles,
            ("audio", _) or ("any", "audioMenu") => PlayerControl.Audio,
            _ => null,
        };

    public override string ToString() => Name.Length > 0 ? $"{Selector} (\"{Name}\")" : Selector;
}
