namespace CastAcceptance.StepDefinitions;

/// <summary>The TV's own remote control.</summary>
[Binding]
internal sealed class RemoteSteps(AnyPosition positions, Tolerance tolerance)
{
    [Given("the volume of {device} is {int}%")]
    [When("the remote sets the volume of {device} to {int}%")]
    public static void SetVolume(CastTv tv, int percent) => tv.Device.Remote.SetVolume(percent / 100.0);

    [When("the remote pauses {device}")]
    public static void Pause(CastTv tv) => tv.Device.Remote.Pause();

    [When("the remote resumes {device}")]
    public static void Play(CastTv tv) => tv.Device.Remote.Play();

    [When("the remote stops {device}")]
    public static void Stop(CastTv tv) => tv.Device.Remote.Stop();

    [When("the remote seeks {device} to {time}")]
    public void Seek(CastTv tv, Position position)
    {
        tv.Device.Remote.Seek(position.Value);
        tolerance.SoughtExactly();
    }

    [When("the remote skips to the next item on {device}")]
    public static void Next(CastTv tv) => tv.Device.Remote.Next();

    [When("the remote mutes {device}")]
    public static void Mute(CastTv tv) => tv.Device.Remote.SetMuted(true);

    [When("the remote unmutes {device}")]
    public static void Unmute(CastTv tv) => tv.Device.Remote.SetMuted(false);

    [When("the remote chooses the subtitles {string} on {device}")]
    public static void ChooseSubtitles(string name, CastTv tv) => TrackKind.Subtitles.Select(tv.Device, name);

    [When("the remote turns subtitles off on {device}")]
    public static void HideSubtitles(CastTv tv) => TrackKind.Subtitles.Select(tv.Device, null);

    [When("the remote chooses the audio {string} on {device}")]
    public static void ChooseAudio(string name, CastTv tv) => TrackKind.Audio.Select(tv.Device, name);

    [When("the remote seeks {device} to {int}% of the way")]
    public Task SeekAlong(CastTv tv, int percent) => positions.SeekWithRemoteAsync(tv.Handle, percent / 100.0);
}
