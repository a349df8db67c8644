namespace CastAcceptance.Tool;

/// <summary>Keeps each session in a new file: the one that was named, or else the first that is free of NAME-2, NAME-3 and so on.</summary>
internal sealed class Recordings
{
    private static readonly TimeSpan SavingInterval = TimeSpan.FromMilliseconds(500);

    private readonly string first;
    private readonly TrafficLog log;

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
        RecordingFile? file = null;
        var (saved, ended) = (0L, false);
        while (!ended && saved <= SessionRecorder.MaxCharacters)
        {
            await app.Stopped.WaitAsync(SavingInterval).IgnoringFailure();
            ended = app.Stopped.IsCompleted;
            if (app.Recorder.Size == saved)
                continue;
            saved = app.Recorder.Size;
            file = Save(app, file);
        }

        if (app.Recorder.IsFull)
        {
            log.Add(
                $"{file?.Path} has reached the limit of {SessionRecorder.MaxCharacters} characters. "
                    + $"The rest of the session is not recorded."
            );
        }
    }

    private RecordingFile? Save(WebReceiver app, RecordingFile? file)
    {
        try
        {
            if (file is null)
            {
                file = RecordingFile.Create(first, log.Secrets);
                log.Add($"Recording the session on \"{app.Session.Device.Name}\" in {file.Path}");
            }

            file.Save(app.Recorder.ToScenario());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            log.Add($"Cannot save the recording: {error.Message}");
        }

        return file;
    }
}
