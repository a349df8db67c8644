namespace CastAcceptance.Assurance;

/// <summary>Holds the live player to its profile's traits, by what the trial visit saw.</summary>
internal sealed class LiveTraits(PlayerUnderTest player, RunSetup setup, Waiter waiter)
{
    public async Task ShouldHoldAsync()
    {
        var profile = player.Profile;
        if (TrialFault.LostTraits(profile, player.Traits) is [_, ..] lost)
        {
            var seen = $"Not so: {Words.List(lost.Select(ability => PlayerProfile.Spelled(ability)))}";
            await waiter.FailAsync(
                new("The player has lost a trait", null, "The traits that its profile records", seen)
                {
                    Cause = new(Baseline.Describe(profile, lost), Baseline.Advice(profile)),
                }
            );
        }

        if (!profile.Traits.IsEmpty && setup.TrialTrouble is { } trouble)
            waiter.Fail($"The player's traits could not be checked, because the trial visit failed.\n{trouble}");
    }
}
