namespace CastAcceptance.FakeCast;

/// <summary>Fetches the segments at a position in a stream that has been probed.</summary>
internal sealed class SeekProbe(ProbeRunner probes, PlayingTv tv, ProbeResult stream)
{
    /// <summary>The work, which says why it failed. Null if there is nothing new to fetch.</summary>
    public Func<CancellationToken, Task<MediaFailure?>>? To(double position)
    {
        try
        {
            var segments = stream.SegmentsAt(position).ToList();
            return segments.Count == 0 ? null : cancellation => ReachAsync(segments, cancellation);
        }
        catch (UnplayableException unplayable)
        {
            return _ => Task.FromResult<MediaFailure?>(unplayable.Failure);
        }
    }

    private async Task<MediaFailure?> ReachAsync(List<Segment> segments, CancellationToken cancellation)
    {
        Task<ProbeResult> Reach(Segment segment) =>
            probes.RunAsync(segment, tv, probe => SegmentProbe.ReachAsync(probe, segment), cancellation);
        var found = await Task.WhenAll(segments.Select(Reach));
        return found.Select(each => each.Failure).FirstOrDefault(failure => failure is not null);
    }
}
