namespace CastAcceptance.Support;

/// <summary>What the journal tells about how a page uses Cast.</summary>
internal sealed partial class CastTraffic(Journal journal)
{
    public bool HasFetchedSdk => journal.Entries.Any(entry => entry.Boundary == Boundary.Sdk);

    public bool HasHadSession => Messages(Boundary.BrowserToPage, "new_session").Any();

    /// <summary>The app and the terms of the page's latest search for devices.</summary>
    public CastSource? WantedSource => journal.Entries.SelectMany(SourcesIn).LastOrDefault();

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

    /// <summary>Whether a message on a channel of the page's own reads like an order to play, and not like a greeting.</summary>
    public bool OrdersPlayback =>
        Messages(Boundary.PageToBrowser, "app_message")
            .Any(entry => Order().IsMatch($"{CastJson.Parse(entry.Payload).Object("message")?["message"]}"));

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

    /// <summary>What a page asks for in this entry, if it is a search for devices.</summary>
    public static IEnumerable<CastSource> SourcesIn(JournalEntry entry) =>
        entry is { Boundary: Boundary.PageToBrowser, Type: "getAvailability" }
            ? CastJson.Parse(entry.Payload).Texts("urls").Select(CastSource.Parse).OfType<CastSource>()
            : [];

    public IEnumerable<JournalEntry> Messages(Boundary boundary, string type) =>
        journal.Entries.Where(entry => entry.Boundary == boundary && entry.Type == type);

    [GeneratedRegex(
        @"(\b|_)(load|play|manifest|stream|src)(\b|_|(?-i:[A-Z]))|\.(m3u8|mpd|mp[34]|webm)\b",
        Words.AnyCase
    )]
    private static partial Regex Order();
}
