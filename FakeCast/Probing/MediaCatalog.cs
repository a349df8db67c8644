namespace CastAcceptance.FakeCast;

/// <summary>Declared media. A device fetches nothing for an item whose URL is declared, not even its subtitles or ads.</summary>
public sealed class MediaCatalog
{
    private readonly ConcurrentDictionary<string, MediaDeclaration> declared = new();

    internal MediaCatalog(CastNetworkOptions options)
    {
        IsStrict = options.StrictMedia;
        Probes = new(options.MediaHandler is { } own ? new(own, disposeHandler: false) : MediaWire.Shared, options);
    }

    /// <summary>Raised on the dispatcher with the verdict on each item that a device was told to load.</summary>
    internal event Action<FakeChromecast, Inspection>? Inspected;

    internal bool IsStrict { get; set; }

    internal ProbeRunner Probes { get; }

    /// <summary>Finds the length of a programme that comes as a content id, which only its own receiver could look up.</summary>
    internal Func<Task<TimeSpan?>>? BorrowLength { get; set; }

    /// <summary>Says how long the media at a URL is.</summary>
    public void Declare(string url, TimeSpan duration) => Declare(url, new MediaDeclaration { Duration = duration });

    /// <summary>Says what is at a URL, in place of any earlier declaration.</summary>
    /// <param name="url">A URL or content id. One without a query also stands for that URL with any query.</param>
    /// <exception cref="ArgumentException">The URL is blank, or a time is negative.</exception>
    public void Declare(string url, MediaDeclaration declaration)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(url);
        TimeSpan?[] times = [declaration.Duration, declaration.LiveWindow, declaration.LoadTime];
        if (times.Any(time => time < TimeSpan.Zero))
            throw new ArgumentException("The times in a declaration cannot be negative.", nameof(declaration));
        declared[Key(url)] = declaration;
    }

    internal MediaDeclaration? Find(string url) =>
        declared.GetValueOrDefault(Key(url)) ?? declared.GetValueOrDefault(Key(url.Split('?', '#')[0]));

    internal void Announce(FakeChromecast device, Inspection inspection) => Inspected?.Invoke(device, inspection);

    internal void Clear() => declared.Clear();

    internal void Close() => Probes.Dispose();

    // Browsers escape spaces and other letters that a test's author would not.
    private static string Key(string url) => MediaUrl.Parse(url)?.AbsoluteUri ?? url;
}
