namespace CastAcceptance.Support;

/// <summary>Fills a field with a text or, with none, clicks.</summary>
internal sealed record LoginStep(string Selector, string? Text);

/// <param name="Url">The form's page, which may be relative to the player's. Null stands for the player's.</param>
internal sealed record Login(string? Url, IReadOnlyList<LoginStep> Steps);
