using CastAcceptance.Browsing.Tabs;

namespace CastAcceptance.Runner.Traces;

/// <summary>A stream of events as the viewer reads it, masked and within the limits. Viewer/data.ts is the other end.</summary>
internal sealed class TraceData
{
    // For the viewer itself, and the scenario's own words.
    private const int Reserve = 500_000;
    private const int LongestText = 20_000;
    private const int MostQueueItems = 20;

    private readonly JsonSerializerOptions format;

    public TraceData(ScenarioResult result, EventStream stream, Secrets secrets)
    {
        format = new(JsonSerializerDefaults.Web)
        {
            Encoder = UserJson.Readable.Encoder,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Converters =
            {
                new Masking(secrets),
                new SecondsConverter(),
                new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseUpper),
            },
        };
        var all = stream.All;
        var presses = all.Where(each => each.Data is PressedPoint).ToLookup(each => each.Step);
        var kept = new FairQueue<(TraceEvent Event, string Json)>(
            EventStream.MostEvents,
            EventStream.MostBytes - Reserve
        );
        foreach (var each in all.Where(each => each.Kind != EventKind.Screenshot))
        {
            var json = Spell(RowOf(each, presses));
            kept.Add(each.Group, (each, json), Encoding.UTF8.GetByteCount(json) + (each.PictureBytes * 4L / 3) + 2);
        }

        var rows = kept.Where(_ => true);
        var dropped = stream.Dropped.Concat(kept.Dropped).GroupBy(each => each.Key, each => each.Value);
        var head = new
        {
            Title = Words.Cut(result.Name, LongestText),
            Feature = Words.Cut(result.Feature, LongestText),
            result.Outcome,
            Reason = result.Reason is null ? null : Words.Cut(result.Reason, LongestText),
            result.Place,
            result.Command,
            Dropped = dropped.Select(same => $"{same.Sum()} {same.Key}"),
        };
        Events = $"[{Spell(head)},\n{string.Join(",\n", rows.Select(row => row.Json))}]";
        var photos = rows.SelectMany(row => (row.Event.Data as Moment)?.Pages ?? []);
        Pictures = JsonSerializer.Serialize(
            photos.Select(each => each.Photo.Picture).OfType<byte[]>().DistinctBy(NameOf).ToDictionary(NameOf)
        );
    }

    /// <summary>A JSON list of the scenario's result and then its events, one to a line.</summary>
    public string Events { get; }

    /// <summary>A JSON object with each picture once.</summary>
    public string Pictures { get; }

    private static uint NameOf(byte[] picture) =>
        BitConverter.ToUInt32(System.Security.Cryptography.SHA256.HashData(picture));

    private static object RowOf(TraceEvent happened, ILookup<int, TraceEvent> presses) =>
        new
        {
            happened.Time,
            happened.Step,
            happened.Kind,
            happened.Source,
            happened.From,
            happened.To,
            happened.Text,
            happened.Detail,
            IsRoutine = happened.IsRoutine ? true : (bool?)null,
            AnsweredBy = happened.Request switch
            {
                { IsStubbed: true } => "a stub",
                { WasHeld: true } => "the run, which held it back",
                _ => null,
            },
            HasFailed = happened.Request?.HasFailed,
            (happened.Data as JournalEntry)?.Boundary,
            (happened.Data as JournalEntry)?.Namespace,
            State = happened.Data is DeviceState state ? Shortened(state) : null,
            Pages = (happened.Data as Moment)?.Pages.Select(each => new
            {
                each.Page.Label,
                IsTv = each.Page.Source == EventSource.Tv,
                Picture = each.Photo.Picture is { } picture ? NameOf(picture) : (uint?)null,
                Presses = PressesOn(each.Photo, presses[happened.Step - 1].Concat(presses[happened.Step])),
            }),
            Tvs = (happened.Data as Moment)?.Tvs.Select(each => new { each.Name, State = Shortened(each.State) }),
        };

    private static IEnumerable<object> PressesOn(Photo photo, IEnumerable<TraceEvent> presses) =>
        from press in presses
        let at = (PressedPoint)press.Data!
        let point = photo.Locate(at.Frame, at.Point)
        where point is not null
        select new
        {
            press.Step,
            press.Text,
            X = Math.Round(point.X, 4),
            Y = Math.Round(point.Y, 4),
        };

    // The messages have the whole of these.
    private static DeviceState Shortened(DeviceState state) =>
        state with
        {
            MediaJson = null,
            Queue = [.. state.Queue.Take(MostQueueItems)],
        };

    // Without a "<", no text can end the script element that holds it.
    private string Spell(object value) => JsonSerializer.Serialize(value, format).Replace("<", "\\u003c");
}
