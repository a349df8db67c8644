using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>
/// Compares messages field by field. Positions may be a little off, because the real receiver took time to load and
/// buffer.
/// </summary>
internal static class TraceComparison
{
    private const double PositionTolerance = 0.6;

    public static IEnumerable<string> Differences(
        IReadOnlyList<JsonObject> expected,
        IReadOnlyList<JsonObject> actual
    ) =>
        Enumerable
            .Range(0, Math.Max(expected.Count, actual.Count))
            .SelectMany(index =>
                Differences($"#{index + 1}", "", expected.ElementAtOrDefault(index), actual.ElementAtOrDefault(index))
            );

    private static IEnumerable<string> Differences(string path, string field, JsonNode? expected, JsonNode? actual) =>
        (expected, actual) switch
        {
            (JsonObject real, JsonObject fake) => real.Concat(fake)
                .Select(pair => pair.Key)
                .Distinct()
                .SelectMany(key => Differences($"{path}.{key}", key, real[key], fake[key])),
            (JsonArray real, JsonArray fake) when real.Count == fake.Count => real.SelectMany(
                (item, index) => Differences($"{path}[{index}]", field, item, fake[index])
            ),
            _ when Agree(field, expected, actual) => [],
            _ => [$"{path}: recorded {expected?.ToWire() ?? "nothing"}, got {actual?.ToWire() ?? "nothing"}"],
        };

    private static bool Agree(string field, JsonNode? expected, JsonNode? actual) =>
        field switch
        {
            "currentTime" or "currentBreakTime" or "currentBreakClipTime" => Math.Abs(
                (expected.AsNumber() - actual.AsNumber()) ?? 1
            ) <= PositionTolerance,
            "breakId" when IsSeekBreak(expected) => IsSeekBreak(actual),

            // Only a receiver page with its own video element reports this, and the default receiver has none.
            "videoInfo" => actual is null,
            _ => JsonNode.DeepEquals(expected, actual),
        };

    private static bool IsSeekBreak(JsonNode? id) => id.AsText()?.StartsWith("seek-", StringComparison.Ordinal) == true;
}
