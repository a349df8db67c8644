using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>What the last status about an item still says of it.</summary>
internal sealed record Departure(int SessionId, int ItemId, JsonObject? Media, double Time, bool HadBreaks, int? PreloadedItemId);
