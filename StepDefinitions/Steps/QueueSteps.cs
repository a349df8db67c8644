namespace CastAcceptance.StepDefinitions;

/// <summary>The queue.</summary>
[Binding]
internal sealed class QueueSteps(Viewers viewers, SimultaneousRequests together)
{
    [When("{viewer} plays the whole catalogue")]
    public static Task PlayAll(CastViewer viewer) => viewer.PressAsync(PlayerControl.PlayAll);

    [When("{viewer} adds {names} to the queue")]
    public static Task Enqueue(CastViewer viewer, Names titles) =>
        viewer.Page.Controls.PressEachAsync(PlayerControl.Enqueue, titles.All);

    [When("both viewers add to the queue at the same moment, {string} and {string}")]
    public Task EnqueueTogether(string first, string second) =>
        together.SendAsync(
            new("QUEUE_INSERT") { Boundary = Boundary.ToDevice },
            () => viewers.First.PressAsync(PlayerControl.Enqueue, first),
            () => viewers.Second.PressAsync(PlayerControl.Enqueue, second)
        );

    [When("{viewer} queues {string} to play next")]
    public static Task PlayNext(CastViewer viewer, string title) => viewer.PressAsync(PlayerControl.PlayNext, title);

    [When("{viewer} removes {string} from the queue")]
    public static Task Dequeue(CastViewer viewer, string title) => viewer.PressAsync(PlayerControl.Dequeue, title);

    [When("{viewer} moves {string} up the queue")]
    public static Task MoveUp(CastViewer viewer, string title) => viewer.PressAsync(PlayerControl.MoveUp, title);

    [When("{viewer} jumps to {string} in the queue")]
    public static Task Jump(CastViewer viewer, string title) => viewer.PressAsync(PlayerControl.JumpTo, title);

    [When("{viewer} skips to the next item")]
    public static Task Next(CastViewer viewer) => viewer.PressAsync(PlayerControl.Next);

    [When("{viewer} goes back to the previous item")]
    public static Task Previous(CastViewer viewer) => viewer.PressAsync(PlayerControl.Previous);

    [When("{viewer} shuffles the queue")]
    public static Task Shuffle(CastViewer viewer) => viewer.PressAsync(PlayerControl.Shuffle);

    [When("{viewer} chooses the repeat mode {string}")]
    public static Task Repeat(CastViewer viewer, string option) => viewer.ChooseAsync(PlayerControl.Repeat, option);

    [Then("the queue on {device} is {names}")]
    public static Task QueueIs(DeviceHandle tv, Names titles) => tv.ShouldQueueAsync(titles.All, inOrder: true);

    [Then("the queue on {device} holds {names} in any order")]
    public static Task QueueHolds(DeviceHandle tv, Names titles) => tv.ShouldQueueAsync(titles.All, inOrder: false);

    [Then("{device} has the repeat mode {string}")]
    public static Task Repeats(DeviceHandle tv, string mode) =>
        tv.ShouldRepeatAsync(Parameters.OneOf<RepeatMode>(mode));
}
