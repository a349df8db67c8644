namespace CastAcceptance.Browsing.Documents;

/// <summary>One document's end of the transport. Messages reach it in order, with one call under way at a time.</summary>
/// <param name="deliver">Hands a batch to `deliver` in transport.ts. Returns false if the document has gone.</param>
internal sealed class DocumentChannel(string tabId, string? userContext, Func<string, Task<bool>> deliver)
{
    public const string DeliverFunction = "batch => window[Symbol.for('castacceptance.transport')](batch)";

    private readonly Lock sync = new();
    private readonly Queue<TaskCompletionSource> flushing = new();
    private List<string> messages = [];
    private TaskCompletionSource? nextFlush;
    private bool pumping;
    private bool closed;

    public string TabId => tabId;

    public string? UserContext => userContext;

    /// <summary>The page's requests that were under way at the last flush.</summary>
    public IReadOnlyList<string> PendingRequests { get; private set; } = [];

    /// <summary>Runs the taking of a batch at a moment when the poster is not in the middle of messages that belong together.</summary>
    public Func<Func<string?>, string?> BetweenTurns { private get; set; } = take => take();

    public void Post(string json)
    {
        lock (sync)
            messages.Add(json);
        StartPump();
    }

    /// <summary>Completes when the page has handled all that was posted, and we have heard all that it sent back.</summary>
    public Task FlushAsync()
    {
        Task flushed;
        lock (sync)
        {
            flushed = closed
                ? Task.CompletedTask
                : (nextFlush ??= new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
        }

        StartPump();
        return flushed;
    }

    /// <summary>Takes a message that transport.ts sent.</summary>
    public void Receive(string message, IDocumentListener? listener)
    {
        if (message.Split(' ', 3) is ["cast", var origin, var json])
        {
            listener?.Received(this, origin, json);
            return;
        }

        if (message == "ready")
        {
            listener?.Opened(this);
            return;
        }

        if (message.Split(' ') is not ["flushed", .. var pending])
            return;
        lock (sync)
        {
            PendingRequests = pending;
            if (flushing.TryDequeue(out var flush))
                flush.SetResult();
        }
    }

    public void Close()
    {
        lock (sync)
        {
            closed = true;
            PendingRequests = [];
            nextFlush?.TrySetResult();
            while (flushing.TryDequeue(out var flush))
                flush.SetResult();
        }
    }

    private void StartPump()
    {
        lock (sync)
        {
            if (pumping || closed)
                return;
            pumping = true;
        }

        _ = Task.Run(PumpAsync);
    }

    private async Task PumpAsync()
    {
        while (BetweenTurns(TakeBatch) is { } batch)
        {
            if (!await deliver(batch))
                Close();
        }
    }

    private string? TakeBatch()
    {
        lock (sync)
        {
            pumping = !closed && (messages.Count > 0 || nextFlush is not null);
            if (!pumping)
                return null;
            if (nextFlush is not null)
                flushing.Enqueue(nextFlush);
            var batch = JsonSerializer.Serialize(new { messages, flush = nextFlush is not null });
            (messages, nextFlush) = ([], null);
            return batch;
        }
    }
}
