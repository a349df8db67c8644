namespace CastAcceptance.Assurance;

/// <summary>Holds the live player to its profile's traits, by what the trial visit saw.</summary>
internal sealed class LiveTraits(PlayerUnderTest player, RunSetup setup, RunPlan plan, Waiter waiter)
{
    public async Task ShouldHoldAsync()
    {
        var profile = player.Profile;
        await Baseline.ShouldHoldAsync(profile, TrialFailure.LostTraits(profile, player.Abilities, plan), waiter);
        if (!profile.Traits.IsEmpty && setup.TrialTrouble is { } trouble)
            waiter.Fail($"The player's traits could not be checked, because the trial visit failed.\n{trouble}");
    }
}
