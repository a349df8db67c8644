namespace CastAcceptance.Support;

/// <summary>What the journal tells about how a page uses Cast.</summary>
internal sealed class CastTraffic(Journal journal)
{
    public bool HasFetchedSdk => journal.Entries.Any(entry => entry.Boundary == Boundary.Sdk);

    /// <summary>The app and the terms of the page's latest search for devices.</summary>
    public CastSource? WantedSource =>
        Messages(Boundary.PageToBrowser, "getAvailability")
            .SelectMany(entry => JsonNode.Parse(entry.Payload!)!["urls"]!.AsArray())
            .Select(url => CastSource.Parse($"{url}"))
            .LastOrDefault(source => source is not null);

    /// <summary>Whether the page itself, and not only a frame in it, has offered the browser's menu something to cast.</summary>
    public bool OffersTopFrame =>
        Messages(Boundary.PageToBrowser, "defaultRequest")
            .Any(entry => CastJson.Parse(entry.Payload!).Flag("topFrame") != false);

    /// <summary>Whether the last that the browser told a page of a session was its beginning.</summary>
    public bool IsInSession =>
        journal
            .Entries.LastOrDefault(entry =>
                entry is { Boundary: Boundary.BrowserToPage, Type: "new_session" or "close" or "terminate" }
            )
            ?.Type == "new_session";

    /// <summary>Whether the page itself, and not the browser's dialog or the TV, has stopped its latest session.</summary>
    public bool HasStoppedSession =>
        journal
            .Entries.Reverse()
            .TakeWhile(entry => entry is not { Boundary: Boundary.BrowserToPage, Type: "new_session" })
            .Where(entry => entry is { Boundary: Boundary.PageToBrowser, Type: "v2_message" })
            .Select(entry => CastJson.Parse(entry.Payload!).Object("message"))
            .Any(message => message.Text("type") == "STOP");

    public IReadOnlyList<string> CustomChannels =>
        [
            .. Messages(Boundary.PageToBrowser, "app_message")
                .Select(entry => JsonNode.Parse(entry.Payload!)?["message"]?["namespaceName"]?.ToString())
                .OfType<string>()
                .Where(name =>
                    name.StartsWith(CastNamespaces.Prefix, StringComparison.Ordinal) && name != CastNamespaces.Media
                )
                .Distinct(),
        ];

    public IEnumerable<JournalEntry> Messages(Boundary boundary, string type) =>
        journal.Entries.Where(entry => entry.Boundary == boundary && entry.Type == type);
}
