namespace CastAcceptance.FakeCast;

/// <summary>The volume of the device itself, as opposed to that of the stream.</summary>
internal sealed class DeviceVolume(DeviceOptions options)
{
    public double Level { get; private set; } = options.FixedVolume ? 1 : Math.Clamp(options.Volume, 0, 1);

    public bool Muted { get; private set; }

    public void Set(double? level, bool? muted)
    {
        if (options.FixedVolume)
            return;

        Level = Math.Clamp(level ?? Level, 0, 1);
        Muted = muted ?? Muted;
    }

    // Devices keep levels in single precision, and senders see the noise.
    public JsonObject ToJson() =>
        new()
        {
            ["controlType"] =
                options.FixedVolume ? "fixed"
                : options.Kind == DeviceKind.Tv ? "attenuation"
                : "master",
            ["level"] = (double)(float)Level,
            ["muted"] = Muted,
            ["stepInterval"] = (double)0.05f,
        };
}
