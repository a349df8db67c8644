namespace CastAcceptance.Browsing.Tabs;

/// <param name="Domain">With a dot in front, it goes to subdomains too.</param>
internal sealed record StoredCookie(string Name, string Value, string Domain)
{
    public string Path { get; init; } = "/";

    public bool IsSecure { get; init; }

    public bool IsHttpOnly { get; init; }

    /// <summary>Strict, Lax or None, if it says.</summary>
    public string? SameSite { get; init; }

    /// <summary>Some browsers report None for a cookie that names no policy, and refuse that unless it is secure.</summary>
    public string? PolicyToSet =>
        SameSite?.ToUpperInvariant() switch
        {
            "STRICT" => "Strict",
            "LAX" => "Lax",
            "NONE" when IsSecure => "None",
            _ => null,
        };

    public DateTimeOffset? Expires { get; init; }

    public bool HasExpired => Expires < DateTimeOffset.UtcNow;
}
