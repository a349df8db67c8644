using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Function declarations that run in every document before its own scripts, given a `send` function.</summary>
internal static class PageScripts
{
    private const string InstallAgent = "added.installAgent(send);";

    // Last, since it must wrap the promise that the page gets.
    private const string WatchWrites = "added.watchWrites(send);";

    private static readonly string InstallTransport = $"added.installTransport({PresentationShim.Script}, send);";

    public static string Transport { get; } = Function(InstallTransport);

    public static string AgentAndTransport { get; } = Function(InstallAgent + InstallTransport + WatchWrites);

    public static string AgentAndObserver { get; } =
        Function(InstallAgent + "added.installTransport(added.observer, send);" + WatchWrites);

    /// <summary>Runs one of the agent's commands, in a document that has the agent.</summary>
    public static string Command(string name) =>
        $"() => {{ window[Symbol.for('castacceptance.agent')]?.('{name}', 'null'); }}";

    // In Firefox a tab's first document has no address at all.
    private static string Function(string body) =>
        $$"""
            (send) => {
              const isBlank = window === top && /^(about:|$)/.test(location.href);
              send(`${isBlank ? 'blank' : 'opened'} ${location.href}`);
              if (isBlank) return;
              const added = {{Embedded.Text("agent.js")}};
              {{body}}
            }
            """;
}
