namespace CastAcceptance.Support;

/// <summary>
/// Takes a scenario's pictures. They are the dearest part of a trace, so by default it takes them only before an action
/// and while a check waits. A check that holds at once has changed nothing, and the next picture shows what it saw.
/// </summary>
internal sealed class Photographer(OpenPages pages, CastNetwork network, EventStream events)
{
    private readonly ConcurrentQueue<Photo> unblotted = new();
    private readonly ConcurrentDictionary<Tab, bool> silent = new();
    private int lastStep;

    public TraceMode Mode { get; init; }

    /// <summary>For a visit or a walk, of which only the last pictures are likely to be looked at.</summary>
    public bool SkipsSteps { get; set; }

    public Task BeginStepAsync(bool isAction) =>
        isAction || Mode == TraceMode.All ? TakeOnceAsync() : Task.CompletedTask;

    /// <summary>Takes the running step's pictures, unless it has them.</summary>
    public Task TakeOnceAsync() =>
        SkipsSteps || lastStep == events.Step
            ? Task.CompletedTask
            : TakeMomentAsync("before", Mode == TraceMode.All ? PictureFormat.Jpeg : PictureFormat.Glimpse);

    /// <summary>The pictures after the last step.</summary>
    public Task TakeLastAsync() => TakeMomentAsync("after", PictureFormat.Jpeg);

    /// <summary>For the report and the mail.</summary>
    public async Task TakeScreenshotAsync(OpenPage page)
    {
        if (await TakeAsync(page, PictureFormat.Png) is { } photo)
        {
            events.Add(
                page.Event(EventKind.Screenshot, $"The {page.Label}") with
                {
                    Data = photo,
                    PictureBytes = photo.Size,
                }
            );
        }
    }

    /// <summary>Makes the pictures so far fit to be shown.</summary>
    public async Task BlotAsync(Predicate<string> isSecret)
    {
        var painter = pages
            .All.Select(page => page.Tab)
            .FirstOrDefault(tab => tab.Top is not null && !silent.ContainsKey(tab));
        while (unblotted.TryDequeue(out var photo))
            await photo.BlotAsync(isSecret, painter);
    }

    private async Task TakeMomentAsync(string when, PictureFormat format)
    {
        lastStep = events.Step;
        if (Mode == TraceMode.Off)
            return;
        var shown = pages.All.Where(page =>
            WebOrigin.AddressIn(page.Tab.Top?.Url) is not null && !silent.ContainsKey(page.Tab)
        );
        var taken = await Task.WhenAll(shown.Select(async page => (Page: page, Photo: await TakeAsync(page, format))));
        var moment = new Moment(
            [.. from each in taken where each.Photo is not null select (each.Page, each.Photo)],
            [.. network.Devices.Select(tv => (tv.Name, tv.State))]
        );
        events.Add(
            new(EventKind.Picture, EventSource.Run, "run", when)
            {
                Data = moment,
                PictureBytes = moment.Pages.Sum(each => each.Photo.Size),
            }
        );
    }

    private async Task<Photo?> TakeAsync(OpenPage page, PictureFormat format)
    {
        var photo = await Photo.TryTakeAsync(page.Tab, format);

        // Each further step would wait as long for it.
        if (photo is null)
            silent.TryAdd(page.Tab, true);
        else
            unblotted.Enqueue(photo);
        return photo;
    }
}
