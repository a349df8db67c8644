namespace CastAcceptance.Support;

/// <summary>What a viewer can press or choose: the keys under <c>controls</c> in a profile.</summary>
public enum PlayerControl
{
    /// <summary>The Cast button.</summary>
    Cast,

    /// <summary>Starts playback.</summary>
    Play,

    /// <summary>Pauses playback.</summary>
    Pause,

    /// <summary>The seek bar.</summary>
    Seek,

    /// <summary>The volume slider.</summary>
    Volume,

    /// <summary>Mutes the sound.</summary>
    Mute,

    /// <summary>Turns the sound on again, where that takes another button.</summary>
    Unmute,

    /// <summary>Chooses subtitles.</summary>
    Subtitles,

    /// <summary>Chooses the size of subtitles.</summary>
    SubtitleSize,

    /// <summary>Chooses the audio track.</summary>
    Audio,

    /// <summary>Chooses the speed.</summary>
    Speed,

    /// <summary>Leaves the session, and lets the TV play on.</summary>
    Disconnect,

    /// <summary>Skips an ad.</summary>
    SkipAd,

    /// <summary>Goes to the live edge.</summary>
    GoLive,

    /// <summary>Opens the programme that has a given title.</summary>
    Programme,

    /// <summary>Opens any other programme.</summary>
    Another,

    /// <summary>Queues the whole catalogue.</summary>
    PlayAll,

    /// <summary>Goes to the next item of the queue.</summary>
    Next,

    /// <summary>Goes to the previous item of the queue.</summary>
    Previous,

    /// <summary>Chooses the repeat mode.</summary>
    Repeat,

    /// <summary>Shuffles the queue.</summary>
    Shuffle,

    /// <summary>Adds a title to the end of the queue.</summary>
    Enqueue,

    /// <summary>Queues a title to play next.</summary>
    PlayNext,

    /// <summary>Takes a title out of the queue.</summary>
    Dequeue,

    /// <summary>Moves a title up the queue.</summary>
    MoveUp,

    /// <summary>Plays a title of the queue.</summary>
    JumpTo,
}
