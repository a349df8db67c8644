namespace CastAcceptance.FakeCast;

internal enum DrmSystem
{
    /// <summary>The stream is encrypted, and does not say for whom.</summary>
    Unnamed,
    Widevine,
    PlayReady,
    ClearKey,
    FairPlay,
}

internal static class DrmSystems
{
    private static readonly (string Mark, DrmSystem System)[] Marks =
    [
        ("edef8ba9", DrmSystem.Widevine),
        ("widevine", DrmSystem.Widevine),
        ("9a04f079", DrmSystem.PlayReady),
        ("playready", DrmSystem.PlayReady),
        ("e2719d58", DrmSystem.ClearKey),
        ("1077efec", DrmSystem.ClearKey),
        ("clearkey", DrmSystem.ClearKey),
        ("94ce86fb", DrmSystem.FairPlay),
        ("streamingkeydelivery", DrmSystem.FairPlay),
    ];

    /// <param name="id">A system's UUID, or an HLS key format.</param>
    public static DrmSystem Named(string id) =>
        Marks.FirstOrDefault(each => id.Contains(each.Mark, StringComparison.OrdinalIgnoreCase)).System;
}
