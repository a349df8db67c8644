namespace CastAcceptance.Browsing.Tabs;

internal sealed record Box(double X, double Y, double Width, double Height);

/// <summary>
/// A picture of a tab, with the words that it shows. Which of them are secrets may be known only later, so nobody gets
/// the picture until <see cref="BlotAsync"/> has painted over those.
/// </summary>
internal sealed class Photo
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(10);

    private readonly byte[] taken;
    private readonly Layout? top;
    private readonly IReadOnlyList<(Frame Frame, Layout Layout)> frames;

    private Photo(PictureFormat format, byte[] taken, IReadOnlyList<(Frame Frame, Layout Layout)> frames) =>
        (Format, this.taken, this.frames, top) = (
            format,
            taken,
            frames,
            frames.FirstOrDefault(each => each.Frame.IsTop).Layout
        );

    public PictureFormat Format { get; }

    public int Size => taken.Length;

    /// <summary>Null until it is fit to be shown.</summary>
    public byte[]? Picture { get; private set; }

    /// <summary>Null for a page that hangs or has crashed.</summary>
    public static async Task<Photo?> TryTakeAsync(Tab tab, PictureFormat format)
    {
        var reading = Task.WhenAll(
            tab.Frames.Select(async frame => (Frame: frame, Layout: await tab.QueryAsync<Layout>(frame, "layOut")))
        );
        var taking = tab.ScreenshotAsync(format);
        return await AnswersAsync(Task.WhenAll(reading, taking))
            ? new(
                format,
                await taking,
                [.. from each in await reading where each.Layout is not null select (each.Frame, each.Layout)]
            )
            : null;
    }

    /// <summary>Where a point of a document lies in the picture, from 0 to 1. Null if it does not show.</summary>
    public Point? Locate(Frame frame, Point point) =>
        frames.FirstOrDefault(each => each.Frame.Realm == frame.Realm).Layout is { Window: var seen }
        && PlacesOf(frame, seen) is [var place, ..]
        && new Point((place.X + point.X - seen.X) / top!.Window.Width, (place.Y + point.Y - seen.Y) / top.Window.Height)
            is { X: >= 0 and <= 1, Y: >= 0 and <= 1 } found
            ? found
            : null;

    /// <summary>Paints over the secrets and over what fields hold. If no tab can do the painting, there is no picture.</summary>
    public async Task BlotAsync(Predicate<string> isSecret, Tab? painter)
    {
        List<Box> boxes =
        [
            .. from each in frames
            from text in each.Layout.Texts
            where text.IsField || isSecret(text.Text)
            let places = PlacesOf(each.Frame, each.Layout.Window)
            from box in places.Count > 0
                ? places.Select(place => text.Box with { X = place.X + text.Box.X, Y = place.Y + text.Box.Y })
                : top?.Frames ?? []
            select box,
        ];
        if (boxes.Count == 0)
        {
            Picture = taken;
        }
        else if (painter?.Top is { } frame)
        {
            var job = new
            {
                Picture = taken,
                Type = Format.MediaType(),
                top!.Window.Width,
                boxes,
            };
            var painting = painter.QueryAsync<byte[]>(frame, "blot", job);
            Picture = await AnswersAsync(painting) ? await painting : null;
        }
    }

    private static async Task<bool> AnswersAsync(Task question)
    {
        try
        {
            await question.WaitAsync(Limit);
            return true;
        }
        catch (Exception error)
            when (error
                    is RefusedCommandException
                        or ScriptException
                        or BrowserLostException
                        or PageHungException
                        or TimeoutException
                        or OperationCanceledException
            )
        {
            return false;
        }
    }

    // Another site's frame cannot tell where it lies, so it is known by its size.
    private List<Box> PlacesOf(Frame frame, Box window) =>
        frame.IsTop
            ? [window with { X = 0, Y = 0 }]
            :
            [
                .. (top?.Frames ?? []).Where(each =>
                    Math.Abs(each.Width - window.Width) <= 1 && Math.Abs(each.Height - window.Height) <= 1
                ),
            ];

    /// <param name="Window">How far the document is scrolled, and how much of it shows.</param>
    private sealed record Layout(Box Window, IReadOnlyList<ShownText> Texts, IReadOnlyList<Box> Frames);

    private sealed record ShownText(string Text, bool IsField, Box Box);
}
