namespace CastAcceptance.FakeCast;

/// <summary>Keeps both sides of a receiver's socket, timed from its opening. Thread-safe.</summary>
internal sealed class SessionRecorder
{
    // Escaping can make a character six bytes, and the file must stay within the limit for reading it.
    public const int MaxCharacters = 10_000_000;
    private const int CharactersAroundEntry = 20;

    private readonly Lock sync = new();
    private readonly Stopwatch clock = new();
    private readonly List<ScenarioEntry> timeline = [];
    private readonly List<RecordedReply> replies = [];
    private long characters;

    /// <summary>Whether the session has outgrown the limit, so that only its beginning is kept.</summary>
    public bool IsFull => Size > MaxCharacters;

    public long Size => Interlocked.Read(ref characters);

    public void Start() => clock.Start();

    public void Sent(string frame) => Keep(frame, entry => timeline.Add(entry));

    public void Received(string frame) => Keep(frame, entry => replies.Add(new(timeline.Count, entry.Time, frame)));

    public ReceiverScenario ToScenario()
    {
        lock (sync)
            return new([.. timeline], [.. replies]);
    }

    private void Keep(string frame, Action<ScenarioEntry> add)
    {
        lock (sync)
        {
            if (IsFull || Interlocked.Add(ref characters, frame.Length + CharactersAroundEntry) > MaxCharacters)
                return;

            add(new(TimeSpan.FromMilliseconds(clock.ElapsedMilliseconds), frame));
        }
    }
}
