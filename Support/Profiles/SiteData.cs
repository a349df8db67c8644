namespace CastAcceptance.Support;

/// <param name="Origin">Whose it is, or null for the player's.</param>
/// <param name="Area">localStorage or sessionStorage.</param>
internal sealed record StoredItem(string? Origin, string Area, string Name, string Value);

/// <summary>What a browser keeps of a viewer who has logged in.</summary>
internal sealed record SiteData(IReadOnlyList<StoredCookie> Cookies, IReadOnlyList<StoredItem> Items)
{
    public static SiteData None { get; } = new([], []);

    /// <summary>The storageState file that it came from, if it did.</summary>
    public string? File { get; init; }

    /// <summary>Says which cookies have expired, if any have.</summary>
    public string? Expiry =>
        Cookies.Where(cookie => cookie.HasExpired).ToList() is [_, ..] expired
            ? $"The storageState {File} has expired: {Words.List(expired.Select(cookie => cookie.Name).Take(5))} "
                + $"lasted until {expired.Max(cookie => cookie.Expires):u}. Log in and save it again."
            : null;

    public void AddSecretsTo(Secrets secrets)
    {
        foreach (var cookie in Cookies)
            secrets.AddStored(cookie.Name, cookie.Value);
        foreach (var item in Items)
            secrets.AddStored(item.Name, item.Value);
    }
}
