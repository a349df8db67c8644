namespace CastAcceptance.FakeCast;

/// <summary>One frame for a receiver page.</summary>
/// <param name="Time">When it is sent, counted from the opening of the socket.</param>
/// <param name="IpcMessage">The whole frame. It is sent unchanged.</param>
public sealed record ScenarioEntry(TimeSpan Time, string IpcMessage);

/// <summary>One frame from a receiver page, which had been sent <paramref name="After"/> entries by then.</summary>
internal sealed record RecordedReply(int After, TimeSpan Time, string IpcMessage);
