namespace CastAcceptance.FakeCast;

/// <summary>The app that a device runs.</summary>
/// <param name="AppId">The id that was launched.</param>
/// <param name="SessionId">The id by which senders rejoin it.</param>
/// <param name="StatusText">What it says that it is doing.</param>
public sealed record AppState(string AppId, string DisplayName, string SessionId, string StatusText);
