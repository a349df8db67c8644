namespace CastAcceptance.FakeCast;

/// <summary>How the protocol spells our enums.</summary>
internal static class ProtocolNames
{
    public static string ToWire(this PlayerState state) => state.ToString().ToUpperInvariant();

    public static string ToWire(this IdleReason reason) => reason.ToString().ToUpperInvariant();

    public static string ToWire(this RepeatMode mode) =>
        mode == RepeatMode.AllAndShuffle ? "REPEAT_ALL_AND_SHUFFLE"
        : mode == RepeatMode.One ? "REPEAT_SINGLE"
        : $"REPEAT_{mode.ToString().ToUpperInvariant()}";

    public static RepeatMode? ParseRepeatMode(string? name) =>
        Enum.GetValues<RepeatMode>().Cast<RepeatMode?>().FirstOrDefault(mode => mode?.ToWire() == name);
}
