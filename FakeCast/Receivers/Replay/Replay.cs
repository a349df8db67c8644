namespace CastAcceptance.FakeCast;

/// <summary>One replay of a scenario into one socket. Thread-safe.</summary>
internal sealed class Replay(ReceiverScenario scenario, ReplayOptions options)
{
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    private readonly Lock sync = new();
    private readonly IReadOnlyList<Reply> recorded = new ReplyDigest(scenario.Replies ?? []).Replies;
    private readonly ReplyDigest received = new([]);
    private TaskCompletionSource replied = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private long receivedCharacters;
    private int awaited;
    private int sent;

    public int Sent => Volatile.Read(ref sent);

    /// <summary>Where the replies so far differ from the recorded ones. Empty if none were recorded.</summary>
    public IReadOnlyList<string> Differences
    {
        get
        {
            lock (sync)
                return new ReplyComparison(scenario.Timeline).Compare(recorded, received.Replies);
        }
    }

    public void Receive(string frame)
    {
        lock (sync)
        {
            if (!scenario.HasReplies || (receivedCharacters += frame.Length) > 2L * SessionRecorder.MaxCharacters)
                return;

            received.Add(new(sent, TimeSpan.Zero, frame));
            replied.SetResult();
            replied = new(TaskCreationOptions.RunContinuationsAsynchronously);
        }
    }

    /// <summary>
    /// Sends each entry at its time. Where replies were recorded, an entry also waits for those that came before it,
    /// so that a slower machine or a higher speed keeps the conversation in order.
    /// </summary>
    /// <param name="send">Hands a frame to the page, without blocking.</param>
    /// <param name="closed">Ends the replay early, which is no error: pages close their socket when they quit.</param>
    public async Task RunAsync(Action<string> send, CancellationToken closed)
    {
        try
        {
            await SendAllAsync(send, closed).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (closed.IsCancellationRequested)
        {
            // The replies that never came are among the differences.
        }
    }

    private static TimeSpan Timer(TimeSpan wait) =>
        TimeSpan.FromMilliseconds(Math.Clamp(Math.Ceiling(wait.TotalMilliseconds), 0, LongestTimer.TotalMilliseconds));

    private async Task SendAllAsync(Action<string> send, CancellationToken cancellation)
    {
        var started = options.Clock.GetTimestamp();
        var leadIn = options.SkipLeadIn && scenario.Timeline is [var first, ..] ? first.Time : TimeSpan.Zero;
        var previous = TimeSpan.Zero;
        foreach (var entry in scenario.Timeline)
        {
            await AwaitRepliesAsync(previous, cancellation).ConfigureAwait(false);
            var due = (entry.Time - leadIn) / options.Speed;
            while (due - options.Clock.GetElapsedTime(started) is { Ticks: > 0 } wait)
                await Task.Delay(Timer(wait), options.Clock, cancellation).ConfigureAwait(false);

            Interlocked.Increment(ref sent);
            send(entry.IpcMessage);
            previous = entry.Time;
        }

        await AwaitRepliesAsync(previous, cancellation).ConfigureAwait(false);
    }

    private async Task AwaitRepliesAsync(TimeSpan previousEntry, CancellationToken cancellation)
    {
        var before = awaited;
        while (awaited < recorded.Count && recorded[awaited].Source.After <= sent)
            awaited++;
        if (awaited == before)
            return;

        // Media plays no faster for the replay's speed, so a reply gets all the time that it took.
        var limit = Timer(recorded[awaited - 1].Source.Time - previousEntry + options.Patience);
        using var patience = new CancellationTokenSource(limit, options.Clock);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(patience.Token, cancellation);
        while (!either.IsCancellationRequested && NextReply() is { } next)
            await next.WaitAsync(either.Token).IgnoringFailure();
        cancellation.ThrowIfCancellationRequested();

        // The count stays short from here on, and every later entry would wait in vain.
        if (NextReply() is not null)
            awaited = recorded.Count;
    }

    private Task? NextReply()
    {
        lock (sync)
            return received.Replies.Count < awaited ? replied.Task : null;
    }
}
