namespace CastAcceptance.Support;

/// <summary>Tells an ad that the page plays first from the programme.</summary>
internal sealed class PreRoll(PlayerPage page, Waiter waiter)
{
    public const double UsualLongestAd = 35;
    private const double LongestAd = 120;

    /// <summary>Winds through each ad. Returns the length up to which the page's media counts as one, or zero if there was none.</summary>
    /// <param name="isUnlocked">Whether the player's controls can be used.</param>
    public async Task<double> SitOutAsync(Func<Task<bool>> isUnlocked)
    {
        var longest = 0.0;
        await page.Video.WindAdsAsync(
            async (running, all) =>
            {
                var hasProgrammeWaiting = all.Any(other =>
                    other.Id != running.Id && other.Area > 0 && other.Duration > 2 * running.Duration
                );
                var isAd =
                    (hasProgrammeWaiting && running.Duration <= LongestAd)
                    || (
                        running is { Duration: <= UsualLongestAd, HasControls: false }
                        && await IsLockedAsync(running, isUnlocked)
                    );
                longest = isAd ? Math.Max(longest, running.Duration!.Value) : longest;
                return isAd;
            }
        );

        // Another visit may get a longer ad.
        return
            longest > 0 && (await page.Video.ReadAllAsync()).FirstOrDefault(media => media.IsRunning) is { } programme
            ? Math.Max(longest, Math.Min(UsualLongestAd, (programme.Duration ?? double.MaxValue) / 2))
            : 0;
    }

    // An ad may end by itself while we wait, and unlock the controls.
    private async Task<bool> IsLockedAsync(LocalMedia running, Func<Task<bool>> isUnlocked) =>
        !await waiter.HappensSoonAsync(isUnlocked)
        || !(await page.Video.ReadAllAsync()).Any(media => media.IsRunning && media.Source == running.Source);
}
