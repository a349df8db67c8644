namespace CastAcceptance.FakeCast;

/// <summary>The requests that read a queue. Their answers go to the requester alone.</summary>
internal static class QueueQueries
{
    public static void GetItemIds(MediaPlayer player, MediaRequest request) =>
        Answer(player.Queue, request, "QUEUE_ITEM_IDS", "itemIds", player.Queue.Items.Select(item => item.Id).ToJson());

    public static void GetItems(MediaPlayer player, MediaRequest request)
    {
        var found = player.Queue.Find(TrackSelection.Ids(request.Body.Array("itemIds")).Distinct());
        Answer(player.Queue, request, "QUEUE_ITEMS", "items", found.Select(item => item.ToJson()).ToJson());
    }

    private static void Answer(MediaQueue queue, MediaRequest request, string type, string field, JsonArray content)
    {
        var answer = CastJson.Message(type).With(field, content).With("sequenceNumber", queue.SequenceNumber);
        request.Reply(answer.With("requestId", request.Id));
    }
}
