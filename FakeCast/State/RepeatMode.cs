namespace CastAcceptance.FakeCast;

/// <summary>What a queue does when an item ends.</summary>
public enum RepeatMode
{
    /// <summary>It plays each item once.</summary>
    Off,

    /// <summary>It starts again after the last item.</summary>
    All,

    /// <summary>It plays the same item again. The protocol calls this <c>REPEAT_SINGLE</c>.</summary>
    One,

    /// <summary>It starts again after the last item, in a new order.</summary>
    AllAndShuffle,
}
