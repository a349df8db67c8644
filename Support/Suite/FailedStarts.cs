namespace CastAcceptance.Support;

/// <summary>Why the receiver under test did not start on a kind of device. A run does not wait for it there again.</summary>
internal sealed class FailedStarts : ConcurrentDictionary<DeviceKind, string>;
