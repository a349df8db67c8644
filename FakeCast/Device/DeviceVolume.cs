namespace CastAcceptance.FakeCast;

/// <summary>The volume of the device itself, as opposed to that of the stream.</summary>
internal sealed class DeviceVolume(DeviceOptions options)
{
    public VolumeState State { get; private set; } =
        new(options.FixedVolume ? 1 : Math.Clamp(options.Volume, 0, 1), false);

    public void Set(double? level, bool? muted)
    {
        if (!options.FixedVolume)
            State = new(Math.Clamp(level ?? State.Level, 0, 1), muted ?? State.Muted);
    }

    // Devices keep levels in single precision, and senders see the noise.
    public JsonObject ToJson() =>
        new()
        {
            ["controlType"] =
                options.FixedVolume ? "fixed"
                : options.Kind == DeviceKind.Tv ? "attenuation"
                : "master",
            ["level"] = (double)(float)State.Level,
            ["muted"] = State.Muted,
            ["stepInterval"] = (double)0.05f,
        };
}
