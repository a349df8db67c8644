namespace CastAcceptance.Support;

/// <summary>A device's queue.</summary>
internal static class QueueChecks
{
    public static Task ShouldQueueAsync(this DeviceHandle tv, IReadOnlyList<string> titles, bool inOrder) =>
        tv.ShouldAsync(
            "did not get the queue that was expected",
            Words.List(titles) + (inOrder ? "" : ", in any order"),
            state =>
                inOrder ? TitlesOn(state).SequenceEqual(titles) : TitlesOn(state).Order().SequenceEqual(titles.Order()),
            new(
                "queue control",
                "QUEUE_INSERT",
                "QUEUE_REMOVE",
                "QUEUE_REORDER",
                "QUEUE_UPDATE",
                "QUEUE_SHUFFLE",
                "QUEUE_LOAD",
                "LOAD"
            ),
            state => $"The queue holds {Words.List(TitlesOn(state))}"
        );

    public static Task ShouldRepeatAsync(this DeviceHandle tv, RepeatMode mode) =>
        tv.ShouldAsync(
            "did not change its repeat mode",
            $"Repeat {mode}",
            state => state.RepeatMode == mode,
            new("repeat control", "QUEUE_UPDATE"),
            state => $"Repeat {state.RepeatMode}"
        );

    private static IEnumerable<string?> TitlesOn(DeviceState state) => state.Queue.Select(item => item.Title);
}
