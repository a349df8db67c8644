namespace CastAcceptance.FakeCast;

/// <summary>Settings for a <see cref="ReplayServer"/>.</summary>
public sealed record ReplayServerOptions
{
    /// <summary>The loopback port. The default is 8008, which receiver pages dial. Zero takes any.</summary>
    public int Port { get; init; } = IpcFrame.UsualPort;

    /// <summary>How each replay runs.</summary>
    public ReplayOptions Replay { get; init; } = new();

    /// <summary>The origins of pages that may connect, besides this machine's own.</summary>
    public IReadOnlyList<string> AllowedOrigins { get; init; } = [];

    /// <summary>
    /// Gets a line, on any thread, for each connection, each refusal, and each frame sent (<c>&gt;&gt;</c>) or received
    /// (<c>&lt;&lt;</c>).
    /// </summary>
    public Action<string>? Log { get; init; }
}
