namespace CastAcceptance.FakeCast;

/// <summary>Capabilities as the sender SDK spells them, such as <c>video_out</c>.</summary>
internal static class CapabilityNames
{
    private static readonly DeviceCapabilities[] All = [.. Enum.GetValues<DeviceCapabilities>().Except([default])];

    public static IEnumerable<string> Of(DeviceCapabilities capabilities) =>
        All.Where(flag => capabilities.HasFlag(flag)).Select(NameOf);

    public static DeviceCapabilities Parse(string[] names) =>
        All.Where(flag => names.Contains(NameOf(flag))).Aggregate(DeviceCapabilities.None, (all, flag) => all | flag);

    private static string NameOf(DeviceCapabilities flag) => JsonNamingPolicy.SnakeCaseLower.ConvertName($"{flag}");
}
