namespace CastAcceptance.Support;

/// <summary>The keys under `controls` in a profile. In those that concern one programme, {title} stands for its title.</summary>
internal enum Control
{
    Cast,
    Play,
    Pause,
    Seek,
    Volume,
    Mute,
    Unmute,
    Subtitles,
    SubtitleSize,
    Audio,
    Speed,
    Disconnect,
    SkipAd,
    GoLive,
    Programme,
    Another,
    PlayAll,
    Next,
    Previous,
    Repeat,
    Shuffle,
    Enqueue,
    PlayNext,
    Dequeue,
    MoveUp,
    JumpTo,
}
