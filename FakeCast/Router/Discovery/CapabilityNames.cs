namespace CastAcceptance.FakeCast;

/// <summary>Capabilities as the sender SDK spells them.</summary>
internal static class CapabilityNames
{
    private static readonly (DeviceCapabilities Flag, string Name)[] All =
    [
        (DeviceCapabilities.VideoOut, "video_out"),
        (DeviceCapabilities.VideoIn, "video_in"),
        (DeviceCapabilities.AudioOut, "audio_out"),
        (DeviceCapabilities.AudioIn, "audio_in"),
        (DeviceCapabilities.MultizoneGroup, "multizone_group"),
    ];

    public static IEnumerable<string> Of(DeviceCapabilities capabilities) =>
        All.Where(each => capabilities.HasFlag(each.Flag)).Select(each => each.Name);

    public static DeviceCapabilities Parse(string[] names) =>
        All.Where(each => names.Contains(each.Name))
            .Aggregate(DeviceCapabilities.None, (found, each) => found | each.Flag);
}
