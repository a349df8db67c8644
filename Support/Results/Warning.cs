namespace CastAcceptance.Support;

/// <summary>A risk, or a choice that some teams make on purpose. It leaves the exit code alone.</summary>
/// <param name="Name">What a profile's acceptedWarnings calls it: the title of the scenario that raised it, or of a risk in the media.</param>
internal sealed record Warning(string Name, string Text);
