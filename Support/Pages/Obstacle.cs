namespace CastAcceptance.Support;

[JsonConverter(typeof(JsonStringEnumConverter))]
internal enum ObstacleKind
{
    NoMatch,
    Hidden,
    Disabled,
    Covered,
    Missed,
    NotASelect,
    LacksOption,
}

/// <summary>Why a control cannot be used just now.</summary>
/// <param name="Detail">What covers it, or the options that it has.</param>
internal sealed record Obstacle(ObstacleKind Kind, string? Detail = null)
{
    public override string ToString() =>
        Kind switch
        {
            ObstacleKind.NoMatch => "nothing matches",
            ObstacleKind.Hidden => "it is hidden",
            ObstacleKind.Disabled => "it is disabled",
            ObstacleKind.Covered => $"it is covered by {Detail}",
            ObstacleKind.Missed => "it moved, or lies under something outside its frame",
            ObstacleKind.NotASelect => "it is not a <select>",
            _ => $"it offers only {Detail}",
        };
}
