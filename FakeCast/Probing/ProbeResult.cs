namespace CastAcceptance.FakeCast;

/// <summary>What one probe works with.</summary>
/// <param name="PauseFor">How long to wait before a URL's second try.</param>
internal sealed record Probe(Fetcher Fetcher, PlayingTv Tv, ProbeResult Found, Func<Uri, TimeSpan> PauseFor);

/// <summary>
/// What a probe found on the servers. It does not depend on what a sender said of the media, so a run keeps it for later
/// loads. Nothing changes it once the probe has ended.
/// </summary>
internal sealed class ProbeResult
{
    public MediaFailure? Failure { get; set; }

    public MediaFacts Facts { get; set; } = new();

    /// <summary>Among which a player can choose.</summary>
    public IReadOnlyList<Mix> Mixes { get; set; } = [];

    public ConcurrentBag<DrmSystem> Drm { get; } = [];

    /// <summary>Whether the manifest itself says where to get a licence.</summary>
    public bool NamesLicenceServer { get; set; }

    /// <summary>Whether an HLS playlist has fMP4 segments.</summary>
    public bool HasMp4Segments { get; set; }

    public string? SubtitleProblem { get; set; }

    public ConcurrentQueue<MediaWarning> Warnings { get; } = new();

    /// <summary>URLs like those that a TV goes on fetching until the programme ends.</summary>
    public ConcurrentQueue<Uri> Lasting { get; } = new();

    public IReadOnlyCollection<Uri> Visited { get; set; } = [];

    /// <summary>The segments that a player needs at a position, but for those that the probe has read.</summary>
    public Func<double, IEnumerable<Segment>> SegmentsAt { get; set; } = _ => [];

    public LiveEdge? Edge { get; set; }

    /// <summary>Whether all of it was read in the end, though some requests failed first.</summary>
    public bool HasRecovered =>
        Failure is null
        && SubtitleProblem is null
        && Warnings.All(each => each.Risk != MediaRisk.NotChecked && each.Risk != MediaRisk.BrokenRendition);

    public void AddDrm(IEnumerable<DrmSystem> systems) => systems.ToList().ForEach(Drm.Add);

    public void Warn(MediaRisk risk, Uri url, string rest) => Warnings.Enqueue(new(risk, url, rest));
}
