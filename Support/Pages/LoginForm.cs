namespace CastAcceptance.Support;

/// <summary>Goes through a profile's login as a viewer would.</summary>
internal sealed class LoginForm(PlayerPage page, UserContext context, PlayerUnderTest player, Waiter waiter)
{
    /// <summary>Returns why it could not be done, or null.</summary>
    public async Task<string?> TryAsync(Login login)
    {
        var url = player.UrlOf(login.Url);
        if (await page.Navigation.TryVisitAsync(url) is { } problem)
            return $"{url} cannot be opened: {problem}.";
        waiter.EndEarlyWhenIdle(TimeSpan.Zero);
        page.Pointer.InTheWay.AddRange(player.Profile.ClickFirst);
        var field = login.Steps.LastOrDefault(step => step.Text is not null)?.Selector;
        foreach (var (index, step) in login.Steps.Index())
        {
            if (!await waiter.HappensAsync(() => TryAsync(step)))
            {
                return $"login.steps[{index}] found nothing to {(step.Text is null ? "click" : "fill")} "
                    + $"with {step.Selector} at {page.Tab.Top?.Url}.";
            }
        }

        async Task<bool> IsGoneAsync() =>
            field is null
            || (page.Tab.Top is not null && !(await page.Controls.FindAsync(field)).Any(element => element.Visible));

        // A site may hand the viewer on through several pages, and store its token on the last. A refusal also takes the
        // form away for a moment, so only the look at the page that has come to rest counts.
        await waiter.HappensAsync(IsGoneAsync);
        await waiter.UntilIdleAsync();
        return await IsGoneAsync()
            ? null
            : $"its form is still there. The page says: {Words.Excerpt(await page.Controls.ReadTextAsync(), "")}";
    }

    public async Task<SiteData> ReadAsync() =>
        new(await context.ReadCookiesAsync(), await page.Tab.GatherAsync<StoredItem>("stored"));

    private async Task<bool> TryAsync(LoginStep step)
    {
        await page.Pointer.ClearTheWayAsync();
        try
        {
            return step.Text is null
                ? await page.Pointer.TryPressAsync(step.Selector, null, 0) is null
                : await page.Tab.GatherAsync<bool>("fill", new { step.Selector, step.Text }) is [_, ..];
        }
        catch (ScriptException error)
        {
            throw new SetupException(
                $"{player.Profile.File}: a step of login is not a CSS selector: {step.Selector}",
                error
            );
        }
    }
}
