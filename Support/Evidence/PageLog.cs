namespace CastAcceptance.Support;

/// <summary>Reads from a stream what some pages logged and threw.</summary>
internal sealed class PageLog(EventStream events, Predicate<TraceEvent> isTheirs)
{
    public IReadOnlyList<string> Lines =>
        [.. events.Where(each => each.Kind is EventKind.Log or EventKind.Exception && isTheirs(each)).Select(LineOf)];

    public IReadOnlyList<string> Exceptions =>
        [.. events.Where(each => each.Kind == EventKind.Exception && isTheirs(each)).Select(each => each.Text)];

    public static string LineOf(TraceEvent logged) =>
        $"[{(logged.Kind == EventKind.Exception ? "exception" : logged.Detail)}] {logged.Text}";
}
