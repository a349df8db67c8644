namespace CastAcceptance.Support;

/// <summary>An element that shows a state or holds a text: the keys under <c>shows</c> in a profile.</summary>
public enum PageIndicator
{
    /// <summary>Visible while a session is starting.</summary>
    Connecting,

    /// <summary>Visible during a session.</summary>
    Casting,

    /// <summary>Visible while the programme plays.</summary>
    Playing,

    /// <summary>Visible while the programme is paused.</summary>
    Paused,

    /// <summary>Visible while the programme waits for data.</summary>
    Buffering,

    /// <summary>Visible while the sound is muted.</summary>
    Muted,

    /// <summary>Present while the page draws subtitles itself.</summary>
    Subtitles,

    /// <summary>Holds the device's name.</summary>
    DeviceName,

    /// <summary>Holds the programme's title.</summary>
    Title,

    /// <summary>Holds the position, such as 01:05.</summary>
    Elapsed,

    /// <summary>Holds the programme's length.</summary>
    Duration,
}
