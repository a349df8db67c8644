namespace CastAcceptance.Support;

/// <summary>What a site puts between a visitor and its player. None of it says anything about the player.</summary>
internal sealed class Barriers(Tab tab, LocalVideo video, PlayerUnderTest player)
{
    private const int Unauthorized = 401;

    private const string BasicAdvice =
        "If it wants a name and a password, add this line to a profile, and set PLAYER_LOGIN to name:password in Base64:\n"
        + "  \"headers\": { \"Authorization\": \"Basic ${PLAYER_LOGIN}\" }";

    private const string BotAdvice =
        "It may be turning automated visitors away. Have the site let the run in, by a header or a cookie that a profile "
        + "gives, or by the setting Browser:UserAgent:\n  \"headers\": { \"X-Test-Access\": \"${PLAYER_KEY}\" }";

    [JsonConverter(typeof(JsonStringEnumConverter))]
    private enum Demand
    {
        Captcha,
        Password,
    }

    private PlayerProfile Profile => player.Profile;

    /// <summary>What to do about a page that did not open, if its answer tells.</summary>
    public async Task<string?> ExplainRefusalAsync()
    {
        var status = tab.Top is { } top ? (await tab.QueryAsync<LoadProgress>(top, "load"))?.Status : null;
        return (await tab.GatherAsync<Demand>("demands"), status) switch
        {
            ([Demand.Captcha, ..], _) => $"A CAPTCHA is in the way, and the run solves none. {BotAdvice}",
            ([Demand.Password, ..], _) => await LoginAdviceAsync(),
            (_, Unauthorized) => Profile.Stored.Expiry ?? BasicAdvice,
            (_, 403 or 429) => Profile.Stored.Expiry ?? BotAdvice,
            _ => null,
        };
    }

    /// <summary>Says what is in the way and what to add, if the page asks for something in place of playing.</summary>
    /// <param name="onlyIfRedirected">A page may have a login form beside a player that is yet to appear.</param>
    public async Task<string?> FindAsync(bool onlyIfRedirected = false)
    {
        var isRedirected =
            Uri.TryCreate(Profile.Url, UriKind.Absolute, out var wanted)
            && Uri.TryCreate(tab.Top?.Url, UriKind.Absolute, out var reached)
            && (wanted.Host, wanted.AbsolutePath.TrimEnd('/')) != (reached.Host, reached.AbsolutePath.TrimEnd('/'));
        if (onlyIfRedirected && !isRedirected)
            return null;
        if ((await video.ReadAllAsync()).Any(media => media is { IsRunning: true, IsDecoration: false }))
            return null;
        var place = $"The page at {Profile.Url} " + (isRedirected ? $"led to {tab.Top!.Url}, which " : "");
        return await tab.GatherAsync<Demand>("demands") switch
        {
            [Demand.Captcha, ..] => $"{place}shows a CAPTCHA, and the run solves none. {BotAdvice}",
            [Demand.Password, ..] => $"{place}asks for a login. {await LoginAdviceAsync()}",
            _ => null,
        };
    }

    /// <summary>Null if the page shows no error.</summary>
    public async Task<string?> QuoteErrorsAsync() =>
        await tab.GatherAsync<string>("shownErrors") is [_, ..] errors
            ? $"The page says: {string.Join(' ', errors.Distinct().Take(2).Select(text => $"\"{text}\""))}"
            : null;

    private async Task<string> LoginAdviceAsync()
    {
        if (Profile.Login is not null)
            return $"The login that {Profile.File} describes has failed. Check its steps and their values.";
        if (Profile.Stored is { File: { } file } stored)
            return stored.Expiry ?? $"The site no longer accepts the storageState {file}. Log in and save it again.";

        var form = new Uri(tab.Top!.Url).GetLeftPart(UriPartial.Path);
        var fields = await tab.GatherAsync<string>(
            "selectorsOf",
            "input:is([type='email'], [type='text'], :not([type]))"
        );
        var user = fields is [var first, ..] ? first : "input[type='email']";
        return $$"""
            Add these lines to a profile, and pass it with -Profile:
              "login": { "url": "{{form}}", "steps": [
                { "fill": "{{user}}", "with": "${PLAYER_USER}" },
                { "fill": "input[type='password']", "with": "${PLAYER_PASSWORD}" },
                { "click": "button:not([type='button']), input[type='submit']" } ] }
            Or give it cookies, localStorage or a storageState file.
            """;
    }
}
