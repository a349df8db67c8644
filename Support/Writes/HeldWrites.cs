namespace CastAcceptance.Support;

/// <summary>What a page did with the answer to a write, as Agent/writes.ts saw it.</summary>
internal enum AnswerUse
{
    Ignored,

    /// <summary>It waited for the answer, and took nothing from it.</summary>
    Awaited,

    /// <summary>The agent cannot tell, as with a worker, a form or an XMLHttpRequest.</summary>
    Unknown,
    Used,
}

/// <summary>Decides which of one scenario's writes may leave the browser, and remembers those that it held back.</summary>
internal sealed class HeldWrites(IReadOnlyList<WriteRule> allowed, string? page, RunLog log)
{
    private const int MostKept = 500;
    private const int MostNamed = 3;

    private readonly ConcurrentQueue<Write> held = new();
    private readonly ConcurrentDictionary<Uri, AnswerUse> uses = new();
    private readonly ConcurrentDictionary<(string Method, Uri Url), bool> answered = new();
    private HashSet<WriteRule>? beforeCasting;

    /// <summary>The held writes whose answers a page may have waited for, the latest first.</summary>
    public IEnumerable<(Write Write, WriteRule Rule, AnswerUse Use)> Awaited =>
        held.Reverse()
            .Select(write => (Write: write, Rule: WriteRule.For(write, page), Use: UseOf(write)))
            .Where(each => each.Use != AnswerUse.Ignored && !IsIncidental(each.Write, each.Rule, each.Use))
            .DistinctBy(each => each.Rule);

    /// <summary>For a failure's message. Null if no held write can be its cause.</summary>
    public string? Advice =>
        Awaited
            .OrderBy(each => WritePurposes.Of(each.Write) == WritePurpose.Marks)
            .Take(MostNamed)
            .Select(each => each.Rule)
            .ToList()
            is [_, ..] rules
            ? $"The run held back {string.Join(" and ", rules)}, and answered in the server's place. If playback needs the "
                + $"real answer, add this to the profile:\n  {LineToAllow(rules)}"
            : null;

    /// <summary>The profile's line for these rules.</summary>
    public static string LineFor(IEnumerable<WriteRule> rules) =>
        $"\"allowedWrites\": [{string.Join(", ", rules.Select(rule => $"\"{rule}\""))}]";

    /// <summary>The same, with the rules that there are already.</summary>
    public string LineToAllow(IEnumerable<WriteRule> more) => LineFor([.. allowed, .. more]);

    /// <summary>Whether to hold back a request with these operations. A batch goes out whole or not at all.</summary>
    /// <param name="isTrialPress">Whether the search is pressing things, which may send nothing at all.</param>
    public bool Holds(IReadOnlyList<Write> writes, bool isTrialPress = false)
    {
        var refused = writes.Where(write => isTrialPress || !allowed.Any(rule => rule.Allows(write))).ToList();
        foreach (var write in writes)
            log.CountWrite($"{WriteRule.For(write, page)}", wasHeld: refused.Count > 0);
        refused.ForEach(write => answered.TryAdd((write.Method, write.Url), true));
        foreach (var write in refused.Where(write => !write.IsBeacon))
        {
            held.Enqueue(write);
            if (held.Count > MostKept)
                held.TryDequeue(out _);
        }

        return refused.Count > 0;
    }

    public bool WasHeld(string method, Uri url) => answered.ContainsKey((method, url));

    /// <summary>
    /// Says that the page's own video plays. From here on the likelier cause of a failure is a bug in casting, and that
    /// must cost the account nothing. So a write needs more in its favour to count as awaited.
    /// </summary>
    public void NoteLocalPlayback() => beforeCasting = [.. held.Select(write => WriteRule.For(write, page))];

    /// <summary>Takes a message from a page's agent, and ignores those that are about something else.</summary>
    public void Receive(string message)
    {
        if (message.Split(' ', 3) is not ["answer", var word, var address])
            return;
        if (Enum.TryParse<AnswerUse>(word, ignoreCase: true, out var use) && WebOrigin.AddressIn(address) is { } url)
            uses.AddOrUpdate(url, use, (_, before) => use > before ? use : before);
    }

    private AnswerUse UseOf(Write write) => uses.GetValueOrDefault(write.Url, AnswerUse.Unknown);

    private bool IsIncidental(Write write, WriteRule rule, AnswerUse use) =>
        beforeCasting is not null
        && WritePurposes.Of(write) != WritePurpose.Asks
        && (use == AnswerUse.Awaited || (use == AnswerUse.Unknown && beforeCasting.Contains(rule)));
}
