namespace CastAcceptance.FakeCast;

/// <summary>One frame for a receiver page, sent unchanged. Its time counts from the opening of the socket.</summary>
internal sealed record ScenarioEntry(TimeSpan Time, string IpcMessage);

/// <summary>One frame from a receiver page, which had been sent <paramref name="After"/> entries by then.</summary>
internal sealed record RecordedReply(int After, TimeSpan Time, string IpcMessage);
