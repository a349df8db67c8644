namespace CastAcceptance.FakeCast;

/// <summary>A request of the receiver's streaming player, which needs CORS, tries again, and turns to backup servers.</summary>
/// <param name="What">What a TV needs CORS for, in words.</param>
internal sealed record PlayerRequest(Part Part, int ErrorCode, string What)
{
    // As Google's receiver sets up Shaka Player. The pause doubles at each try.
    public const int Attempts = 4;
    public static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(400);

    /// <param name="read">A connection that breaks while this runs is tried again too.</param>
    /// <exception cref="UnplayableException">What went wrong at the first try.</exception>
    public async Task<T> SendAsync<T>(Probe probe, Func<RemoteFile, Task<T>> read)
    {
        UnplayableException? first = null;
        for (var (attempt, next) = (1, Part); ; attempt++, next = next.Backup ?? Part)
        {
            try
            {
                using var file = await probe.Fetcher.OpenAsync(next, ErrorCode, What);
                var result = await read(file);
                if (first is not null)
                    Warn(probe.Found, first, next);
                return result;
            }
            catch (UnplayableException trouble) when (trouble.MayPass || first is not null)
            {
                first ??= trouble;
                if (!trouble.MayPass || attempt == Attempts || probe.Fetcher.Deadline.IsCancellationRequested)
                    throw first;
                if (next.Backup is null && !trouble.IsOverCors)
                {
                    await Task.Delay(probe.PauseFor(next.Url) * (1 << (attempt - 1)), probe.Fetcher.Deadline)
                        .IgnoringFailure();
                }
            }
        }
    }

    private void Warn(ProbeResult found, UnplayableException first, Part answered)
    {
        var (risk, rest) =
            answered == Part
                ? (MediaRisk.Retried, "A later try worked. A TV tries four times, and the viewer waits meanwhile.")
                : (
                    MediaRisk.Backup,
                    $"A TV goes on to {MediaUrl.Show(answered.Url)}, which works, but it asks the dead server first each time."
                );
        found.Warn(risk, first.Url, $"{first.Complaint} {rest}");
    }
}
