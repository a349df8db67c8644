namespace CastAcceptance.Support;

/// <summary>What one scenario knows about the player.</summary>
internal sealed class PlayerUnderTest
{
    public const string NoneNamed = "No player is named. Give its address with -Url, or in the setting Player:Url.";

    /// <summary>Given when the scenario starts. Only the trial visit changes it afterwards, as it finds controls.</summary>
    public PlayerProfile Profile { get; set; } = new();

    /// <inheritdoc cref="RunSetup.IsScriptedByUser"/>
    public bool IsScriptedByUser { get; set; }

    public PageAbilities Abilities { get; private set; } = new();

    /// <summary>
    /// A team's own scenario expects the page to do just what a step says. One that was written for any page must allow
    /// for ads, timers, frames and a Cast button that shows before it works.
    /// </summary>
    public bool IsUnfamiliar { get; private set; }

    public void AllowFor(PageAbilities seen) => (Abilities, IsUnfamiliar) = (seen, true);

    /// <summary>The player's URL, or another that may be relative to it.</summary>
    public string UrlOf(string? address)
    {
        if (Uri.TryCreate(address, UriKind.Absolute, out var absolute) && !absolute.IsFile)
            return address;
        var player = Profile.Url ?? throw new SetupException(NoneNamed);
        return address is null ? player : new Uri(new Uri(player), address).AbsoluteUri;
    }
}
