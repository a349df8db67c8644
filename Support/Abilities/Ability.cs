namespace CastAcceptance.Support;

/// <summary>Something that a page can do, as the trial visit finds out.</summary>
internal enum Ability
{
    Pause,
    Seek,
    Volume,
    Mute,
    Speed,
    Subtitles,
    Clock,
    EarlySdk,
    AutoJoin,
    AutoNext,
    Audio,
    SubtitlesOff,
    Another,
    SeekValue,
    VolumeValue,
    Selects,
    NativeSubtitles,
    VisibleSubtitles,
    OtherControls,
}
