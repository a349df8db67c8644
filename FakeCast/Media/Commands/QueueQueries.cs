namespace CastAcceptance.FakeCast;

/// <summary>The requests that read a queue. Their answers go to the asker alone.</summary>
internal static class QueueQueries
{
    public static void GetItemIds(MediaPlayer player, MediaRequest request) =>
        Answer(player.Queue, request, "QUEUE_ITEM_IDS", "itemIds", player.Queue.Items.Select(item => item.Id).ToJson());

    public static void GetItems(MediaPlayer player, MediaRequest request)
    {
        var found = player.Queue.Find(TrackSelection.Ids(request.Body.Array("itemIds")).Distinct());
        Answer(player.Queue, request, "QUEUE_ITEMS", "items", new JsonArray([.. found.Select(item => item.ToJson())]));
    }

    private static void Answer(MediaQueue queue, MediaRequest request, string type, string field, JsonArray content) =>
        request.Reply(
            new JsonObject
            {
                ["type"] = type,
                [field] = content,
                ["sequenceNumber"] = queue.SequenceNumber,
            }.With("requestId", request.Id)
        );
}
