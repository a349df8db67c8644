namespace CastAcceptance.StepDefinitions;

/// <summary>The TV's own remote control.</summary>
[Binding]
internal static class RemoteSteps
{
    [Given("the volume of {device} is {int}%")]
    [When("the remote sets the volume of {device} to {int}%")]
    public static void SetVolume(DeviceHandle tv, int percent) => tv.Device.Remote.SetVolume(percent / 100.0);

    [When("the remote pauses {device}")]
    public static Task Pause(DeviceHandle tv) => tv.Player.PressAsync(RemoteKey.Pause);

    [When("the remote resumes {device}")]
    public static Task Play(DeviceHandle tv) => tv.Player.PressAsync(RemoteKey.Play);

    [When("the remote stops {device}")]
    public static Task Stop(DeviceHandle tv) => tv.Player.PressAsync(RemoteKey.Stop);

    [When("the remote seeks {device} to {time}")]
    public static Task Seek(DeviceHandle tv, Position position) => DeviceActions.SeekAsync(tv, position.Value);

    [When("the remote skips to the next item on {device}")]
    public static Task Next(DeviceHandle tv) => tv.Player.PressAsync(RemoteKey.Next);

    [When("the remote mutes {device}")]
    public static void Mute(DeviceHandle tv) => tv.Device.Remote.SetMuted(true);

    [When("the remote unmutes {device}")]
    public static void Unmute(DeviceHandle tv) => tv.Device.Remote.SetMuted(false);

    [When("the remote chooses the subtitles {string} on {device}")]
    public static Task ChooseSubtitles(string name, DeviceHandle tv) => TrackKind.Subtitles.SelectAsync(tv, name);

    [When("the remote turns subtitles off on {device}")]
    public static Task HideSubtitles(DeviceHandle tv) => TrackKind.Subtitles.SelectAsync(tv, null);

    [When("the remote chooses the audio {string} on {device}")]
    public static Task ChooseAudio(string name, DeviceHandle tv) => TrackKind.Audio.SelectAsync(tv, name);

    [When("the remote seeks {device} to {int}% of the way")]
    public static Task SeekAlong(DeviceHandle tv, int percent) => DeviceActions.SeekAlongAsync(tv, percent / 100.0);
}
