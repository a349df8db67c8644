using System.Threading.Channels;

namespace CastAcceptance.Tool;

/// <summary>The terminal's view of the journals. A slow terminal loses lines, and never holds a device up.</summary>
internal sealed class TrafficLog
{
    private const int MaxWaitingLines = 1_000;
    private const int MaxLineLength = 400;

    private readonly Channel<(DateTime Time, Func<string> Text)> lines;
    private int lost;

    public TrafficLog() =>
        lines = Channel.CreateBounded<(DateTime, Func<string>)>(
            new BoundedChannelOptions(MaxWaitingLines) { FullMode = BoundedChannelFullMode.DropOldest },
            _ => Interlocked.Increment(ref lost)
        );

    /// <summary>Those that the traffic has shown so far, and any that a command knows of.</summary>
    public Secrets Secrets { get; } = new();

    /// <summary>Leaves out heartbeats, and the page's copy of what the browser passes on, unless a fault caught them.</summary>
    public static bool IsWorthShowing(JournalEntry entry) =>
        entry.Fault is not null
        || (
            entry.Namespace != CastNamespaces.Heartbeat
            && entry.Boundary is not (Boundary.PageToBrowser or Boundary.BrowserToPage)
        );

    /// <summary>Blanks whatever a terminal would obey: escape sequences, line ends and changes of direction.</summary>
    public static string Harmless(string text) =>
        string.Concat(
            text.Select(letter =>
                char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069')
                    ? ' '
                    : letter
            )
        );

    /// <summary>A line that is fit for the terminal: harmless, and with its secrets masked.</summary>
    public string Show(string text) => Harmless(Secrets.Hide(text));

    public void Add(string network, JournalEntry entry)
    {
        if (IsWorthShowing(entry))
            lines.Writer.TryWrite((DateTime.Now, () => Describe(network, entry)));
    }

    public void Add(string text) => lines.Writer.TryWrite((DateTime.Now, () => text));

    public async Task WriteToAsync(TextWriter terminal, CancellationToken stop)
    {
        await foreach (var (time, describe) in lines.Reader.ReadAllAsync(stop))
        {
            if (Interlocked.Exchange(ref lost, 0) is > 0 and var count)
                await terminal.WriteLineAsync($"({count} lines came too fast to show)");

            var text = Secrets.Hide(describe());
            var shown = Harmless(Words.Cut(text, MaxLineLength));
            await terminal.WriteLineAsync($"{time.ToString("HH:mm:ss.fff", CultureInfo.InvariantCulture)}  {shown}");
        }
    }

    private string Describe(string network, JournalEntry entry)
    {
        Secrets.Learn(entry.Payload);
        return network == Networks.DefaultId ? $"{entry}" : $"[{network}] {entry}";
    }
}
