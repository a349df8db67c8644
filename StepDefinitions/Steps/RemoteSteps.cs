namespace CastAcceptance.StepDefinitions;

/// <summary>The TV's own remote control.</summary>
[Binding]
internal static class RemoteSteps
{
    [Given("the volume of {device} is {int}%")]
    [When("the remote sets the volume of {device} to {int}%")]
    public static void SetVolume(DeviceHandle tv, int percent) => tv.Device.Remote.SetVolume(percent / 100.0);

    [When("the remote pauses {device}")]
    public static void Pause(DeviceHandle tv) => tv.Device.Remote.Pause();

    [When("the remote resumes {device}")]
    public static void Play(DeviceHandle tv) => tv.Device.Remote.Play();

    [When("the remote stops {device}")]
    public static void Stop(DeviceHandle tv) => tv.Device.Remote.Stop();

    [When("the remote seeks {device} to {time}")]
    public static void Seek(DeviceHandle tv, Position position)
    {
        tv.Device.Remote.Seek(position.Value);
        tv.Tolerance.SoughtExactly();
    }

    [When("the remote skips to the next item on {device}")]
    public static void Next(DeviceHandle tv) => tv.Device.Remote.Next();

    [When("the remote mutes {device}")]
    public static void Mute(DeviceHandle tv) => tv.Device.Remote.SetMuted(true);

    [When("the remote unmutes {device}")]
    public static void Unmute(DeviceHandle tv) => tv.Device.Remote.SetMuted(false);

    [When("the remote chooses the subtitles {string} on {device}")]
    public static void ChooseSubtitles(string name, DeviceHandle tv) => TrackKind.Subtitles.Select(tv.Device, name);

    [When("the remote turns subtitles off on {device}")]
    public static void HideSubtitles(DeviceHandle tv) => TrackKind.Subtitles.Select(tv.Device, null);

    [When("the remote chooses the audio {string} on {device}")]
    public static void ChooseAudio(string name, DeviceHandle tv) => TrackKind.Audio.Select(tv.Device, name);

    [When("the remote seeks {device} to {int}% of the way")]
    public static Task SeekAlong(DeviceHandle tv, int percent) => DeviceActions.SeekAlongAsync(tv, percent / 100.0);
}
