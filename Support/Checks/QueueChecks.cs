namespace CastAcceptance.Support;

/// <summary>A device's queue.</summary>
internal sealed class QueueChecks(DeviceHandle tv)
{
    private static readonly string[] Edits =
    [
        "QUEUE_INSERT",
        "QUEUE_REMOVE",
        "QUEUE_REORDER",
        "QUEUE_UPDATE",
        "QUEUE_SHUFFLE",
        "QUEUE_LOAD",
        "LOAD",
    ];

    public Task ShouldQueueAsync(IReadOnlyList<string> titles, bool inOrder) =>
        tv.ShouldAsync(
            tv.Expect(
                    "did not get the queue that was expected",
                    Words.List(titles) + (inOrder ? "" : ", in any order"),
                    state =>
                        inOrder
                            ? TitlesOn(state).SequenceEqual(titles)
                            : TitlesOn(state).Order().SequenceEqual(titles.Order()),
                    "queue control",
                    Edits
                )
                .With(describe: state => $"The queue holds {Words.List(TitlesOn(state))}")
        );

    public Task ShouldRepeatAsync(RepeatMode mode) =>
        tv.ShouldAsync(
            tv.Expect(
                    "did not change its repeat mode",
                    $"Repeat {mode}",
                    state => state.RepeatMode == mode,
                    "repeat control",
                    "QUEUE_UPDATE"
                )
                .With(describe: state => $"Repeat {state.RepeatMode}")
        );

    private static IEnumerable<string?> TitlesOn(DeviceState state) => state.Queue.Select(item => item.Title);
}
