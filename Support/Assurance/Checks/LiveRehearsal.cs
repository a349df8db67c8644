namespace CastAcceptance.Support;

/// <summary>Learns how the player is built, on the page that is live. Whatever goes wrong here is left for a scenario to find and name.</summary>
internal static class LiveRehearsal
{
    private const string CastingTag = "needs-casting";

    public static async Task RunAsync(CastRun run)
    {
        var willCast = run.Plan?.Any(planned => planned.IsChosen && planned.Tags.Contains(CastingTag)) == true;
        if (run.Settings.Player.IsKnownToBeUp || (run.Profile.Controls.ContainsKey(Control.Cast) && !willCast)) return;

        var given = run.Profile.Url;
        try
        {
            await using (var asking = new CastScenario(run, reason => new InvalidOperationException(reason)))
            {
                run.Profile = run.Profile with { Url = await LiveProgramme.FindPageAsync(asking) };
            }

            run.Traits = await Rehearsal.RunAsync(run);
        }
        catch (Exception)
        {
            run.Traits = new();
        }

        run.Profile = run.Profile with { Url = given };
    }
}
