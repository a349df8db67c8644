namespace CastAcceptance.Browsing.DevTools;

/// <summary>
/// Takes a small picture as the first frame of a screencast. That costs a quarter of a screenshot, for which the
/// browser draws the whole window anew.
/// </summary>
internal sealed class DevToolsGlimpses(DevToolsConnection connection)
{
    private const int LongestSide = 640;

    private readonly ConcurrentDictionary<string, TaskCompletionSource<byte[]>> awaited = new();

    public async Task<byte[]> TakeAsync(string session, CancellationToken token)
    {
        var frame = awaited[session] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        var how = new
        {
            format = "jpeg",
            quality = PictureFormats.Quality,
            maxWidth = LongestSide,
            maxHeight = LongestSide,
        };
        try
        {
            await connection.QueryAsync("Page.startScreencast", how, session, token);
            return await frame.Task.WaitAsync(token);
        }
        finally
        {
            awaited.TryRemove(session, out _);
            await connection.SendAsync("Page.stopScreencast", new { }, session);
        }
    }

    public void Receive(JsonElement frame, string session) =>
        awaited.GetValueOrDefault(session)?.TrySetResult(frame.GetProperty("data").GetBytesFromBase64());
}
