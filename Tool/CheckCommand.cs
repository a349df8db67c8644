namespace CastAcceptance.Tool;

/// <summary><c>fakecast check URL</c></summary>
internal static class CheckCommand
{
    private const double SeekShare = 0.7;

    public static Command Create()
    {
        var url = new Argument<string>("URL") { Description = "The stream, as a page would send it." };
        var command = new Command("check", "Say whether a TV could play a stream. Exits with 1 if it could not.")
        {
            url,
        };
        var type = command.AddFlag<string?>(
            "--type TYPE",
            "The contentType that the page sends. By default, the right one."
        );
        var format = command.AddFlag<string?>("--segment-format fmp4", "The hlsSegmentFormat that the page sends.");
        var subtitles = command.AddFlag<string[]>("--subtitles URL", "A subtitle file that comes with it. Repeatable.");
        var app = command.AddFlag<string>("--app-id ID", "Your own receiver's id, if the stream is for that.");
        app.DefaultValueFactory = _ => FakeChromecast.DefaultMediaReceiverAppId;
        var models = new ModelFlags(command);
        command.SetAction(
            (arguments, stop) =>
            {
                var (model, hlsPlayer) = models.Read(arguments);
                var tv = new PlayingTv(arguments.GetRequiredValue(app), model, hlsPlayer);
                var media = new JsonObject
                {
                    ["contentId"] = arguments.GetValue(url),
                    ["contentType"] = arguments.GetValue(type),
                    ["hlsSegmentFormat"] = arguments.GetValue(format),
                    ["tracks"] = (arguments.GetValue(subtitles) ?? []).Select(TextTrack).ToJson(),
                };
                return RunAsync(tv, media, arguments.InvocationConfiguration.Output, stop);
            }
        );
        return command;
    }

    private static JsonObject TextTrack(string url) =>
        new() { ["type"] = TrackSelection.TextType, ["trackContentId"] = url };

    private static async Task<int> RunAsync(PlayingTv tv, JsonObject media, TextWriter output, CancellationToken stop)
    {
        var log = new TrafficLog();
        log.Secrets.Learn(media.ToWire());
        using var network = new CastNetwork();
        var inspector = new MediaInspector(network.Media, tv, new() { ["media"] = media }) { AssumesType = true };
        var found = inspector.WithoutFetching() ?? await inspector.FetchAsync(stop);
        var failure = found.Failure?.Why;
        if (failure is null && found.Seeking?.Invoke((found.Facts.Duration ?? 0) * SeekShare) is { } seek)
            failure = (await seek(stop))?.Why;
        failure ??= await (found.Stall ?? Task.FromResult<string?>(null));

        // Subtitles stop no TV, so they fail the check only if it was asked about their file.
        var warnings = found
            .Warnings.Select(warning => warning.Text)
            .Concat(
                found
                    .BadSubtitles.Where(each => each.Address is null)
                    .Select(each => $"The TV plays on with no subtitles: {each.Why}")
            );
        failure ??= found.BadSubtitles.FirstOrDefault(each => each.Address is not null).Why;
        var models = failure == found.Failure?.Why ? found.Models : [];

        var length =
            found.Facts.IsLive ? " It is live."
            : found.Facts.Duration is { } seconds ? $" It lasts {Timecode.Format(seconds)}."
            : "";
        string[] lines =
        [
            failure is null ? $"{tv.Model?.Name ?? "A TV"} can play this stream.{length}" : $"FAILED {failure}",
            .. warnings.SelectMany(warning => new[] { "", $"Warning: {warning}" }),
            .. models.Select(each => $"  {each.Model.Name, -27}{each.Summary}").Prepend(""),
        ];
        await output.WriteLineAsync(string.Join(Environment.NewLine, lines.Select(log.Show)).TrimEnd());
        return failure is null ? 0 : 1;
    }
}
