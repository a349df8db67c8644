using System.Runtime.InteropServices;

namespace CastAcceptance.FakeCast;

/// <summary>An app's queue. It outlives media sessions, because its counters do. No edit is worse than linear.</summary>
internal sealed class MediaQueue(Random random)
{
    public const int MaxItems = 50_000;

    /// <summary>The real receiver leaves a shorter queue as it is.</summary>
    private const int FewestToShuffle = 3;

    private List<QueueItem> items = [];
    private JsonObject? description;
    private int index = -1;
    private int lastId;
    private int nextOrderId;

    public IReadOnlyList<QueueItem> Items => items;

    public QueueItem? Current => index < 0 ? null : items[index];

    public bool HasLater => index < items.Count - 1;

    public RepeatMode RepeatMode { get; private set; }

    /// <summary>False for the single item of a plain LOAD, until something is inserted.</summary>
    public bool IsExplicit { get; private set; }

    /// <summary>Counts QUEUE_CHANGE messages.</summary>
    public int SequenceNumber { get; set; }

    /// <summary>The previous, current and next items, without wrapping.</summary>
    public IEnumerable<QueueItem> Neighbourhood => items.Take(Math.Max(index - 1, 0)..(index + 2));

    /// <summary>The item that follows when the current one ends, if that is known yet.</summary>
    public QueueItem? UpNext =>
        RepeatMode switch
        {
            RepeatMode.One => Current,
            _ when HasLater => items[index + 1],
            RepeatMode.All => items.FirstOrDefault(),
            _ => null,
        };

    private bool Wraps => RepeatMode is RepeatMode.All or RepeatMode.AllAndShuffle;

    private bool IsShuffled => description.Flag("shuffle") == true;

    /// <summary>The <c>queueData</c> of a status.</summary>
    public JsonObject? Describe() => description?.Copy();

    /// <summary>Like Google's receiver, it takes "1" for 1, and false for 0.</summary>
    public static int StartOf(JsonObject? queueData) => TrackSelection.Id(queueData?["startIndex"]) ?? 0;

    /// <summary>Takes its items from a valid LOAD.</summary>
    public void Fill(JsonObject load)
    {
        var data = load.Object("queueData");
        if (data.Objects("items").Any())
        {
            items = [.. data.Objects("items").Select(item => new QueueItem(++lastId, item))];
            index = StartOf(data);
        }
        else
        {
            // A plain LOAD uses up an id, and then calls its item 1.
            UseUpIds(1);
            items = [new QueueItem(1, load.Pick("media", "autoplay", "activeTrackIds", "customData"))];
            index = 0;
        }

        data?.Remove("items");
        description = data?.Copy();
        IsExplicit = data is not null;
        RepeatMode = ProtocolNames.ParseRepeatMode(data.Text("repeatMode")) ?? RepeatMode.Off;
        Renumber();
    }

    public void UseUpIds(int count) => lastId += count;

    public void Clear() => (items, index, description, RepeatMode) = ([], -1, null, RepeatMode.Off);

    public void Repeat(RepeatMode mode)
    {
        RepeatMode = mode;
        description?.With("repeatMode", mode.ToWire());
    }

    /// <summary>Makes an item current. False if it is unknown, or current already.</summary>
    public bool Select(int? id)
    {
        var found = IndexOf(id);
        if (found < 0 || found == index)
            return false;

        index = found;
        return true;
    }

    /// <summary>False if the steps lead off the end of a queue that does not wrap.</summary>
    public bool Move(int steps, out bool reshuffled)
    {
        var target = (long)index + steps;
        reshuffled = false;
        if (index < 0 || (target >= items.Count && !Wraps))
            return false;

        index = (int)(Wraps ? ((target % items.Count) + items.Count) % items.Count : Math.Max(target, 0));
        reshuffled = Wraps && index != target && (IsShuffled || RepeatMode == RepeatMode.AllAndShuffle);
        if (reshuffled)
        {
            description?.With("shuffle", true);
            Shuffle();
        }

        return true;
    }

    /// <summary>Adds items before another, or at the end if that is unknown.</summary>
    public List<QueueItem> Insert(IEnumerable<JsonObject> sources, int? before)
    {
        var added = sources.Select(source => new QueueItem(++lastId, source) { OrderId = nextOrderId++ }).ToList();
        var at = IndexOf(before) is >= 0 and var found ? found : items.Count;
        items.InsertRange(at, added);
        index += index >= at ? added.Count : 0;
        IsExplicit = true;
        if (!IsShuffled)
            Renumber();
        return added;
    }

    /// <summary>If the current item goes, the one after it becomes current.</summary>
    public void Remove(IReadOnlySet<int> ids)
    {
        index -= items.Take(index).Count(item => ids.Contains(item.Id));
        items.RemoveAll(item => ids.Contains(item.Id));
        if (index >= items.Count)
            index = Wraps && items.Count > 0 ? 0 : -1;
    }

    /// <summary>Moves known items before another; to the end if none is named; to where the first of them is if it is unknown.</summary>
    public void Reorder(IReadOnlyList<int> ids, int? before)
    {
        var current = Current;
        var moving = Find(ids);
        var moved = ids.ToHashSet();
        var anchor =
            before is null ? -1
            : IndexOf(before) is >= 0 and var found ? found
            : IndexOf(moving.FirstOrDefault()?.Id);
        var at = items.Take(anchor < 0 ? items.Count : anchor).Count(item => !moved.Contains(item.Id));
        items.RemoveAll(item => moved.Contains(item.Id));
        items.InsertRange(at, moving);
        index = IndexOf(current?.Id);
        if (!IsShuffled)
            Renumber();
    }

    /// <summary>Replaces items by id, and returns the ids that were known.</summary>
    public List<int> Replace(IEnumerable<JsonObject> sources)
    {
        var places = items.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        var replaced = new List<int>();
        foreach (var source in sources)
        {
            if (source.Integer("itemId") is { } id && places.TryGetValue(id, out var place))
            {
                items[place] = new QueueItem(id, source);
                replaced.Add(id);
            }
        }

        return replaced;
    }

    /// <summary>The current position stays, and so holds another item afterwards.</summary>
    public void Shuffle()
    {
        if (items.Count < FewestToShuffle)
            return;

        description?.With("shuffle", true);
        random.Shuffle(CollectionsMarshal.AsSpan(items));
    }

    public void Unshuffle()
    {
        if (items.Count < FewestToShuffle)
            return;

        description?.With("shuffle", false);
        items = [.. items.OrderBy(item => item.OrderId)];
    }

    /// <summary>The items with these ids, in the order asked, without the unknown ones.</summary>
    public List<QueueItem> Find(IEnumerable<int> ids)
    {
        var byId = items.ToDictionary(item => item.Id);
        return [.. ids.Select(byId.GetValueOrDefault).OfType<QueueItem>()];
    }

    private int IndexOf(int? id) => id is null ? -1 : items.FindIndex(item => item.Id == id);

    private void Renumber()
    {
        nextOrderId = 0;
        items.ForEach(item => item.OrderId = nextOrderId++);
    }
}
