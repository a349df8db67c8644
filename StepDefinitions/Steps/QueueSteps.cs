namespace CastAcceptance.StepDefinitions;

/// <summary>The queue.</summary>
[Binding]
internal sealed class QueueSteps(CastScenario scenario)
{
    [When("{viewer} plays the whole catalogue")]
    public static Task PlayAll(Viewer viewer) => viewer.Page.PressAsync(Control.PlayAll);

    [When("{viewer} adds {names} to the queue")]
    public static Task Enqueue(Viewer viewer, Names titles) => viewer.Page.PressEachAsync(Control.Enqueue, titles.All);

    [When("both viewers add to the queue at the same moment, {string} and {string}")]
    public Task EnqueueTogether(string first, string second) => scenario.RaceAsync(
        new("QUEUE_INSERT") { Boundary = Boundary.ToDevice },
        () => scenario.Viewer().Page.PressAsync(Control.Enqueue, first),
        () => scenario.Viewer("second viewer").Page.PressAsync(Control.Enqueue, second));

    [When("{viewer} queues {string} to play next")]
    public static Task PlayNext(Viewer viewer, string title) => viewer.Page.PressAsync(Control.PlayNext, title);

    [When("{viewer} removes {string} from the queue")]
    public static Task Dequeue(Viewer viewer, string title) => viewer.Page.PressAsync(Control.Dequeue, title);

    [When("{viewer} moves {string} up the queue")]
    public static Task MoveUp(Viewer viewer, string title) => viewer.Page.PressAsync(Control.MoveUp, title);

    [When("{viewer} jumps to {string} in the queue")]
    public static Task Jump(Viewer viewer, string title) => viewer.Page.PressAsync(Control.JumpTo, title);

    [When("{viewer} skips to the next item")]
    public static Task Next(Viewer viewer) => viewer.Page.PressAsync(Control.Next);

    [When("{viewer} goes back to the previous item")]
    public static Task Previous(Viewer viewer) => viewer.Page.PressAsync(Control.Previous);

    [When("{viewer} shuffles the queue")]
    public static Task Shuffle(Viewer viewer) => viewer.Page.PressAsync(Control.Shuffle);

    [When("{viewer} chooses the repeat mode {string}")]
    public static Task Repeat(Viewer viewer, string option) => viewer.Page.ChooseAsync(Control.Repeat, option);

    [Then("the queue on {device} is {names}")]
    public static Task QueueIs(DeviceWatch tv, Names titles) => tv.ShouldQueueAsync(titles.All, inOrder: true);

    [Then("the queue on {device} holds {names} in any order")]
    public static Task QueueHolds(DeviceWatch tv, Names titles) => tv.ShouldQueueAsync(titles.All, inOrder: false);

    [Then("{device} has the repeat mode {string}")]
    public static Task Repeats(DeviceWatch tv, string mode) => tv.ShouldRepeatAsync(Parameters.OneOf<RepeatMode>(mode));
}
