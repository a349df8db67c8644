namespace CastAcceptance.FakeCast;

/// <summary>The requests that edit a queue or move through it.</summary>
internal static class QueueCommands
{
    public static void Insert(MediaPlayer player, MediaRequest request)
    {
        var (queue, body) = (player.Queue, request.Body);
        var items = body.Array("items");
        var playAt = body.Integer("currentItemIndex");
        var valid =
            LoadCommands.AreNewItems(items, MediaQueue.MaxItems - queue.Items.Count)
            && (body["currentItemIndex"] is null || (playAt.IsIndexOf(items) && body["currentItemId"] is null));
        if (!valid || !IsInStep(queue, body))
        {
            // The real receiver has numbered the items by the time that it looks at the sequence number.
            queue.UseUpIds(valid ? items!.Count : 0);
            request.Reject();
            return;
        }

        var selected = queue.Select(body.Integer("currentItemId"));
        var added = queue.Insert(body.Objects("items"), body.Integer("insertBefore"));
        selected |= playAt is { } place && queue.Select(added[place].Id);
        player.Broadcast(Change(queue, "INSERT", added).With("insertBefore", body["insertBefore"]));
        Conclude(player, request, selected, StatusParts.All);
    }

    public static void Remove(MediaPlayer player, MediaRequest request)
    {
        var queue = player.Queue;
        if (DistinctIds(request.Body.Array("itemIds")) is not { Count: > 0 } ids)
        {
            request.Reject();
            return;
        }

        // The real receiver gives no answer at all when it knows none of the ids.
        if (queue.Find(ids) is not { Count: > 0 } known)
            return;

        // When the request also chooses another item, the real receiver announces the removal and forgets to do it.
        var before = queue.Current;
        if (!queue.Select(request.Body.Integer("currentItemId")))
            queue.Remove(ids.ToHashSet());
        player.Broadcast(Change(queue, "REMOVE", known));
        Conclude(player, request, queue.Current != before, StatusParts.Items);
    }

    public static void Reorder(MediaPlayer player, MediaRequest request)
    {
        var (queue, body) = (player.Queue, request.Body);
        var before = body.Integer("insertBefore");
        var ids = DistinctIds(body.Array("itemIds"));
        if (ids is not { Count: > 0 } || ids.Exists(id => id == before) || !IsInStep(queue, body))
        {
            request.Reject();
            return;
        }

        var known = queue.Find(ids).ConvertAll(item => item.Id);
        var selected = queue.Select(body.Integer("currentItemId"));
        queue.Reorder(known, before);
        var change = Change(queue, "UPDATE", queue.Items).With("insertBefore", body["insertBefore"]);
        player.Broadcast(change.With("reorderItemIds", known.ToJson()));
        Conclude(player, request, selected, known.Count > 0 ? StatusParts.Items : StatusParts.None);
    }

    public static void Update(MediaPlayer player, MediaRequest request)
    {
        var (queue, body) = (player.Queue, request.Body);
        var mode = ProtocolNames.ParseRepeatMode(body.Text("repeatMode"));
        var itemIds = (body.Array("items") ?? []).Select(item => (item as JsonObject)?["itemId"]?.DeepClone()).ToJson();
        if ((mode is null && body["repeatMode"] is not null) || DistinctIds(itemIds) is null || !IsInStep(queue, body))
            request.Reject();
        else if (queue.IsExplicit)
            Apply(player, request, mode);
        else if (mode is { } repeat && body.Integer("jump") is null or 0)
            queue.Repeat(repeat);
        else
            player.Report(request);
    }

    public static void Jump(MediaPlayer player, MediaRequest request, int steps) =>
        Update(player, request with { Body = request.Body.Pick("type", "requestId").With("jump", steps) });

    public static void Shuffle(MediaPlayer player, MediaRequest request)
    {
        player.Queue.Shuffle();
        Conclude(player, request, moves: false, StatusParts.Items);
    }

    private static void Apply(MediaPlayer player, MediaRequest request, RepeatMode? mode)
    {
        var (queue, body) = (player.Queue, request.Body);
        var jump = body.Integer("jump");
        var shuffle = body.Flag("shuffle");
        var selected = queue.Select(body.Integer("currentItemId"));
        if (mode is { } repeat)
            queue.Repeat(repeat);
        var replaced = body.Array("items") is { Count: > 0 } ? queue.Replace(body.Objects("items")) : [];
        if (shuffle == true)
            queue.Shuffle();
        else if (shuffle == false)
            queue.Unshuffle();

        if (shuffle is not null)
            player.Broadcast(Change(queue, "UPDATE", queue.Items));
        else if (replaced.Count > 0)
            player.Broadcast(Change(queue, "ITEMS_CHANGE", queue.Find(replaced)));

        var parts = jump is not null || replaced.Count > 0 ? StatusParts.All : StatusParts.None;
        Conclude(player, request, selected || jump is not null || shuffle is not null, parts, jump ?? 0);
    }

    private static void Conclude(MediaPlayer player, MediaRequest request, bool moves, StatusParts parts, int steps = 0)
    {
        if (moves)
        {
            player.Move(steps, IdleReason.Interrupted, request, parts);
            return;
        }

        player.Report(request, parts);
        player.Playback!.Plan();
    }

    /// <summary>A sender may say which version of the queue its edit is meant for.</summary>
    private static bool IsInStep(MediaQueue queue, JsonObject body) =>
        body.Number("sequenceNumber") is not { } version || version == 0 || version == queue.SequenceNumber;

    /// <summary>Null unless this is a list of different whole numbers.</summary>
    private static List<int>? DistinctIds(JsonArray? list) =>
        list?.Select(CastJson.AsInteger).OfType<int>().Distinct().ToList() is { } ids && ids.Count == list.Count
            ? ids
            : null;

    private static JsonObject Change(MediaQueue queue, string changeType, IEnumerable<QueueItem> items) =>
        new()
        {
            ["type"] = "QUEUE_CHANGE",
            ["changeType"] = changeType,
            ["itemIds"] = items.Select(item => item.Id).ToJson(),
            ["sequenceNumber"] = ++queue.SequenceNumber,
        };
}
