using System.Text.Json.Nodes;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What the journal tells about how a page uses Cast.</summary>
internal static class CastTraffic
{
    public static bool HasFetchedSdk(this CastScenario scenario) => scenario.Network.Journal.Entries.Any(entry => entry.Boundary == Boundary.Sdk);

    public static IEnumerable<JournalEntry> Messages(this CastScenario scenario, Boundary boundary, string type) =>
        scenario.Network.Journal.Entries.Where(entry => entry.Boundary == boundary && entry.Type == type);

    /// <summary>The app and the terms of the page's latest search for devices.</summary>
    public static CastSource? AskedFor(this CastScenario scenario) => scenario.Messages(Boundary.PageToBrowser, "getAvailability")
        .SelectMany(entry => JsonNode.Parse(entry.Payload!)!["urls"]!.AsArray())
        .Select(url => CastSource.Parse($"{url}"))
        .LastOrDefault(source => source is not null);

    public static IReadOnlyList<string> CustomChannels(this CastScenario scenario) =>
    [
        .. scenario.Messages(Boundary.PageToBrowser, "app_message")
            .Select(entry => JsonNode.Parse(entry.Payload!)?["message"]?["namespaceName"]?.ToString())
            .OfType<string>()
            .Where(name => name.StartsWith(CastNamespaces.Prefix, StringComparison.Ordinal) && name != CastNamespaces.Media)
            .Distinct(),
    ];

    public static IEnumerable<JournalEntry> Loads(this DeviceWatch tv) => tv.Requests("LOAD", "QUEUE_LOAD");
}
