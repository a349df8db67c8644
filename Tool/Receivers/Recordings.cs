namespace CastAcceptance.Tool;

/// <summary>
/// Keeps each session in a file: the first in the one that was named, and later ones beside it as NAME-2, NAME-3 and so
/// on.
/// </summary>
internal sealed class Recordings
{
    private static readonly TimeSpan SavingInterval = TimeSpan.FromMilliseconds(500);

    private readonly string first;
    private readonly TrafficLog log;
    private int sessions;

    /// <exception cref="IOException">The file could never be written. Better to learn that now than after the
    /// session.</exception>
    public Recordings(string path, TrafficLog log)
    {
        (first, this.log) = (Path.GetFullPath(path), log);
        try
        {
            if (Directory.Exists(first))
                throw new IOException("It is a folder.");
            Directory.CreateDirectory(Path.GetDirectoryName(first)!);
            File.Create($"{first}.{Guid.NewGuid():N}.tmp", bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"Cannot record to \"{first}\": {error.Message}", error);
        }
    }

    /// <summary>Saves as the session goes, so that little is lost however the server ends.</summary>
    public async Task FollowAsync(WebReceiver app)
    {
        string? path = null;
        var (saved, ended) = (0L, false);
        while (!ended && saved <= SessionRecorder.MaxCharacters)
        {
            await app.Stopped.WaitAsync(SavingInterval).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            ended = app.Stopped.IsCompleted;
            if (app.Recorder.Size == saved)
                continue;
            saved = app.Recorder.Size;
            Save(app.Recorder, path ??= NextPath(app));
        }

        if (app.Recorder.IsFull)
        {
            log.Add(
                $"{path} has reached the limit of {SessionRecorder.MaxCharacters} characters. "
                    + $"The rest of the session is not recorded."
            );
        }
    }

    private string NextPath(WebReceiver app)
    {
        var number = Interlocked.Increment(ref sessions);
        var path = number == 1 ? first : $"{Path.ChangeExtension(first, null)}-{number}{Path.GetExtension(first)}";
        log.Add($"Recording the session on \"{app.Session.Device.Name}\" in {path}");
        return path;
    }

    private void Save(SessionRecorder recorder, string path)
    {
        try
        {
            recorder.ToScenario().Save(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            log.Add($"Cannot save the recording: {error.Message}");
        }
    }
}
