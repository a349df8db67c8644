namespace CastAcceptance.Core.Tracing;

/// <summary>
/// Keeps items in order, up to a number and a total size. Past either limit it drops the oldest of the kind that takes
/// the most, so that a flood of one kind hides no other. It is not thread-safe.
/// </summary>
internal sealed class FairQueue<T>(int mostItems, long mostBytes)
{
    private readonly Dictionary<string, Kind> kinds = [];
    private long added;
    private long bytes;
    private int count;

    /// <summary>How many it has dropped, by kind.</summary>
    public IEnumerable<KeyValuePair<string, int>> Dropped =>
        kinds.Where(each => each.Value.Dropped > 0).Select(each => KeyValuePair.Create(each.Key, each.Value.Dropped));

    public List<T> Where(Func<T, bool> isWanted) =>
        [
            .. kinds
                .Values.SelectMany(kind => kind.Items)
                .Where(each => isWanted(each.Item))
                .OrderBy(each => each.Order)
                .Select(each => each.Item),
        ];

    public void Add(string name, T item, long size)
    {
        var kind = kinds.GetValueOrDefault(name) ?? (kinds[name] = new());
        kind.Items.Enqueue((++added, size, item));
        (kind.Bytes, bytes, count) = (kind.Bytes + size, bytes + size, count + 1);
        while (count > mostItems || bytes > mostBytes)
        {
            var largest = kinds.Values.MaxBy(each => count > mostItems ? each.Items.Count : each.Bytes)!;
            var freed = largest.Items.Dequeue().Size;
            (largest.Bytes, bytes, count) = (largest.Bytes - freed, bytes - freed, count - 1);
            largest.Dropped++;
        }
    }

    private sealed class Kind
    {
        public Queue<(long Order, long Size, T Item)> Items { get; } = new();

        public long Bytes { get; set; }

        public int Dropped { get; set; }
    }
}
