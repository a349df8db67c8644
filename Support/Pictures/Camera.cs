namespace CastAcceptance.Support;

/// <summary>Photographs a video in the views that Agent/picture.ts has.</summary>
internal sealed class Camera(Tab tab)
{
    /// <summary>Returns a PNG of the whole window for each view, and puts the page back as it was.</summary>
    public async Task<byte[][]> PhotographAsync(LocalMedia video, params string[] views)
    {
        var shots = new List<byte[]>();
        try
        {
            foreach (var view in views)
                shots.Add(await KeepViewAsync(video, view));
            return [.. shots];
        }
        finally
        {
            await RestoreAsync();
        }
    }

    /// <summary>Leaves the page in that view, for a series of photographs.</summary>
    public async Task<byte[]> KeepViewAsync(LocalMedia video, string view)
    {
        await tab.RunInEachFrameAsync("showVideo", new Showing(video.Id, view, !video.IsInTopFrame));
        return await tab.ScreenshotAsync();
    }

    public Task RestoreAsync() => tab.RunInEachFrameAsync("showVideo", new Showing(null, null, false));

    private sealed record Showing(string? Id, string? View, bool IsFramed);
}
