using Attributes = System.Collections.Generic.Dictionary<string, string>;

namespace CastAcceptance.FakeCast;

/// <summary>An HLS playlist of either kind: a list of variants, or of segments. It is read in one pass.</summary>
internal sealed partial class HlsPlaylist
{
    private const int MaxLines = 400_000;
    private const int MaxLineLength = 256 << 10;
    private const int MaxVariants = 1000;
    private const int MaxKeyFormats = 8;
    private const int MaxVariablesInUrl = 32;
    private const int MaxVariableLength = 4096;

    private readonly List<Entry> entries = [];
    private readonly HlsRules rules = new();
    private readonly Attributes variables = [];
    private readonly HlsPlaylist? master;
    private Entry next = new();
    private Attributes? variant;
    private double target;

    /// <exception cref="UnplayableException">It is past a limit.</exception>
    public HlsPlaylist(string text, Uri url, HlsPlaylist? master = null)
    {
        (Url, this.master) = (url, master);
        if (text.AsSpan().Count('\n') > MaxLines || text.AsSpan().Count('\r') > MaxLines)
            throw Broken($"has over {MaxLines:N0} lines, which is too many for a playlist.");
        foreach (var line in text.AsSpan().TrimEnd().EnumerateLines())
        {
            if (line.Length > MaxLineLength)
                throw Broken($"has a line of over {MaxLineLength >> 10} KB, which is too long for a playlist.");
            var written = line.ToString();
            rules.Take(written);
            var trimmed = written.Trim();
            if (trimmed is [not '#', ..])
                TakeUri(trimmed);
            else if (trimmed.Split(':', 2) is [var name, .. var rest])
                TakeTag(name, rest is [var value] ? value : "");
        }
    }

    public Uri Url { get; }

    /// <summary>Where backup servers have the same playlist.</summary>
    public IReadOnlyList<Uri> Backups { get; init; } = [];

    public bool IsMaster { get; private set; }

    /// <summary>The attributes of each, with its address as URI.</summary>
    public List<Attributes> Variants { get; } = [];

    public List<Attributes> Renditions { get; } = [];

    public bool IsLive { get; private set; } = true;

    public bool KeepsItsBeginning { get; private set; }

    public bool HasTarget => target > 0;

    /// <inheritdoc cref="HlsRules"/>
    public string? Fault =>
        rules.Fault
        ?? (!IsMaster && IsLive && !HasTarget ? "is live and has no EXT-X-TARGETDURATION, which a TV demands." : null);

    public double Duration => next.Start;

    /// <summary>How often a live one should grow, in seconds.</summary>
    public double Step => Math.Max(target, entries.LastOrDefault()?.Seconds ?? 0);

    /// <summary>Changes when a segment is added, and not when only a signature does.</summary>
    public string Mark => $"{IsLive} {next.Sequence} {entries.LastOrDefault()?.Uri.Split('?')[0]}";

    /// <summary>A live player starts a little behind the edge. The oldest segments can go at any moment.</summary>
    public Segment? First =>
        entries.Count == 0 ? null : SegmentOf(entries[IsLive ? Math.Max(entries.Count - 3, entries.Count / 2) : 0]);

    /// <summary>The systems of segments that have no key which a player could simply fetch.</summary>
    public IEnumerable<DrmSystem> Drm =>
        entries
            .Select(entry => entry.Keys)
            .Distinct()
            .Where(keys => !keys.Any(IsFetched))
            .SelectMany(keys => keys)
            .Select(key => FormatOf(key) == "identity" ? DrmSystem.FairPlay : DrmSystems.Named(FormatOf(key)))
            .Distinct();

    public Segment? At(double time) =>
        IsLive || entries.FindLast(entry => entry.Start <= time) is not { } found ? First : SegmentOf(found);

    /// <summary>Here, and then on each backup server.</summary>
    /// <exception cref="UnplayableException">It is no URL.</exception>
    public IEnumerable<Uri> Resolve(string reference)
    {
        string ValueOf(Match variable) => variables.GetValueOrDefault(variable.Groups[1].Value, variable.Value);
        var filled = Variable().Replace(reference, ValueOf, MaxVariablesInUrl);
        return Backups
            .Prepend(Url)
            .Select(url => WrittenUrl.Resolve(url, filled) ?? throw Broken("lists an address that is no URL."));
    }

    public UnplayableException Broken(string complaint) => new(Url, complaint, MediaFailure.HlsManifest);

    // Only those that are used, so that a file cannot fill the memory with others.
    [GeneratedRegex(
        """(?<=^|,)\s?(?<name>AUDIO|BANDWIDTH|BYTERANGE|CODECS|DEFAULT|FRAME-RATE|GROUP-ID|IMPORT|IV|KEYFORMAT|LANGUAGE|METHOD|NAME|QUERYPARAM|RESOLUTION|TYPE|URI|VALUE)=(?:"(?<value>[^"]*)"|(?<value>[^,]*))"""
    )]
    private static partial Regex Attribute();

    [GeneratedRegex(@"\{\$([\w-]{1,100})\}")]
    private static partial Regex Variable();

    private static Attributes Read(string list) =>
        Attribute()
            .Matches(list)
            .DistinctBy(match => match.Groups["name"].Value)
            .ToDictionary(match => match.Groups["name"].Value, match => match.Groups["value"].Value.Trim());

    private static string FormatOf(Attributes key) => key.GetValueOrDefault("KEYFORMAT", "identity");

    private static bool IsFetched(Attributes key) =>
        FormatOf(key) == "identity" && !key["URI"].StartsWith("skd:", StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads "length@offset".</summary>
    private static (long Offset, long? Length) Range(string? text, long following) =>
        text?.Split('@') is { } parts && Invariant.Number(parts[0]) is { } length
            ? ((long?)Invariant.Number(parts.ElementAtOrDefault(1)) ?? following, (long?)length)
            : (0, null);

    private void TakeUri(string line)
    {
        if (variant is not null && Variants.Count < MaxVariants)
            Variants.Add(new(variant) { ["URI"] = line });
        else if (!IsMaster && !next.IsGap)
            entries.Add(next with { Uri = line });
        variant = null;
        next = new()
        {
            Start = next.Start + next.Seconds,
            Sequence = next.Sequence + 1,
            Following = Math.Min(next.Range.Offset + (next.Range.Length ?? 0), 1L << 60),
            Map = next.Map,
            Keys = next.Keys,
        };
    }

    private void TakeTag(string name, string value)
    {
        switch (name)
        {
            case "#EXTINF":
                next.Seconds = Invariant.Number(value.Split(',')[0]) is < Seconds.Max and var seconds ? seconds : 0;
                break;
            case "#EXT-X-BYTERANGE":
                next.Range = Range(value, next.Following);
                break;
            case "#EXT-X-GAP":
                next.IsGap = true;
                break;
            case "#EXT-X-MAP":
                next.Map = Read(value) is var map && map.ContainsKey("URI") ? map : null;
                break;
            case "#EXT-X-KEY":
                var key = Read(value);
                next.Keys =
                    key.GetValueOrDefault("METHOD") == "NONE" || !key.ContainsKey("URI")
                        ? []
                        : [key, .. next.Keys.Where(each => FormatOf(each) != FormatOf(key)).Take(MaxKeyFormats)];
                break;
            case "#EXT-X-MEDIA-SEQUENCE":
                next.Sequence = ulong.TryParse(value, CultureInfo.InvariantCulture, out var first) ? first : 0;
                break;
            case "#EXT-X-TARGETDURATION":
                target = Invariant.Number(value) ?? 0;
                break;
            case "#EXT-X-PLAYLIST-TYPE" or "#EXT-X-ENDLIST":
                KeepsItsBeginning |= value.Trim() == "EVENT";
                IsLive &= value.Trim() is not ("VOD" or "");
                break;
            case "#EXT-X-STREAM-INF":
                (variant, IsMaster) = (Read(value), true);
                break;
            case "#EXT-X-MEDIA" when Renditions.Count < MaxVariants:
                Renditions.Add(Read(value));
                break;
            case "#EXT-X-DEFINE":
                Define(Read(value));
                break;
        }
    }

    private void Define(Attributes definition)
    {
        string? value;
        if (definition.TryGetValue("IMPORT", out var name))
            value = master?.variables.GetValueOrDefault(name);
        else if (definition.TryGetValue("QUERYPARAM", out name))
            value = HttpUtility.ParseQueryString(Url.Query.Replace("+", "%2B"))[name];
        else
            (name, value) = (definition.GetValueOrDefault("NAME"), definition.GetValueOrDefault("VALUE"));
        if (name is not null && value?.Length <= MaxVariableLength)
            variables[name] = value;
    }

    private Segment SegmentOf(Entry entry)
    {
        var key = entry.Keys.FirstOrDefault(IsFetched);
        var init = Range(entry.Map?.GetValueOrDefault("BYTERANGE"), 0);
        var vector = Invariant.Hex(key?.GetValueOrDefault("IV")) ?? entry.Sequence;
        return new(Part.At(Resolve(entry.Uri), entry.Range.Offset, entry.Range.Length))
        {
            Init = entry.Map is { } map ? Part.At(Resolve(map["URI"]), init.Offset, init.Length) : null,
            Key = key is null ? null : Resolve(key["URI"]).First(),
            Vector = key?.GetValueOrDefault("METHOD") == "AES-128" ? vector : null,
            IsSampleEncrypted =
                key?.GetValueOrDefault("METHOD")?.StartsWith("SAMPLE-AES", StringComparison.Ordinal) == true,
        };
    }

    private sealed record Entry
    {
        public string Uri { get; init; } = "";

        public double Start { get; init; }

        public double Seconds { get; set; }

        public ulong Sequence { get; set; }

        public (long Offset, long? Length) Range { get; set; }

        /// <summary>Where the range before this one ended.</summary>
        public long Following { get; init; }

        public bool IsGap { get; set; }

        public Attributes? Map { get; set; }

        public Attributes[] Keys { get; set; } = [];
    }
}
