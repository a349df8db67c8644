namespace CastAcceptance.FakeCast;

/// <summary>An entry of the queue.</summary>
/// <param name="ItemId">The id that the device gave it.</param>
/// <param name="Title">The title in its metadata.</param>
/// <param name="Url">Its <c>contentUrl</c>, or else its <c>contentId</c>.</param>
public sealed record QueueItemState(int ItemId, string? Title, string? Url);
