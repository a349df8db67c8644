namespace CastAcceptance.Support;

/// <summary>What each model makes of a stream that the page sent.</summary>
internal sealed record StreamTable(string Url, IReadOnlyList<ModelRow> Models);

internal sealed record ModelRow(string Model, bool Plays, string Summary);
