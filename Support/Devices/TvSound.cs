namespace CastAcceptance.Support;

/// <summary>What a viewer hears. Pages set the device's volume or the stream's, so both count.</summary>
internal static class TvSound
{
    public static double HeardLevel(this DeviceState state) => state.Volume.Level * state.StreamVolume.Level;

    public static bool IsSilenced(this DeviceState state) => state.Volume.Muted || state.StreamVolume.Muted;
}
