namespace CastAcceptance.Browsing.Agent;

/// <summary>Function declarations that run in every document before its own scripts, given a `send` function.</summary>
internal static class PageScripts
{
    /// <summary>An expression for the function of transport.ts, which carries a shim's messages to and from C#.</summary>
    public static string InstallTransport { get; } =
        $"{Embedded.Text(typeof(PageScripts), "transport.js")}.installTransport";

    /// <summary>Joins each document to its listener, for a browser that we do not drive.</summary>
    /// <param name="shim">An expression for what transport.ts calls a shim.</param>
    public static string Transport(string shim) => Function($"added.installTransport({shim}, send);");

    /// <summary>The same, with the agent. Writes are watched last, since that must wrap the promise which the page gets.</summary>
    public static string AgentAndTransport(string shim) =>
        Function($"added.installAgent(send); added.installTransport({shim}, send); added.watchWrites(send);");

    /// <summary>Runs one of the agent's commands, in a document that has the agent.</summary>
    public static string Command(string name, object? argument = null) =>
        $"() => {{ window[Symbol.for('castacceptance.agent')]?.('{name}', JSON.stringify({JsonSerializer.Serialize(argument)})); }}";

    // In Firefox a tab's first document has no address at all.
    private static string Function(string body) =>
        $$"""
            (send) => {
              const isBlank = window === top && /^(about:|$)/.test(location.href);
              send(`${isBlank ? 'blank' : 'opened'} ${location.href}`);
              if (isBlank) return;
              const added = {{Embedded.Text(typeof(PageScripts), "agent.js")}};
              {{body}}
            }
            """;
}
