namespace CastAcceptance.Assurance;

/// <summary>Posts news to Slack, Teams or any other service, oldest first. Its address is a secret.</summary>
internal sealed class Webhook
{
    private const int MostWaits = 3;
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan LongestPause = TimeSpan.FromDays(1);
    private static readonly string[] TeamsHosts = [".logic.azure.com", ".powerplatform.com", ".webhook.office.com"];

    private readonly Uri url;
    private readonly WebhookFormat format;

    /// <exception cref="SetupException">The address is bad.</exception>
    private Webhook(WebhookSettings settings)
    {
        url =
            WebOrigin.AddressIn(settings.Url) is { } parsed && !settings.Url!.Any(char.IsWhiteSpace)
                ? parsed
                : throw new SetupException(
                    "Assurance:Webhook:Url must be a full address that starts with https:// or http://."
                );
        format = settings.Format
            ?? (
                url.Host == "hooks.slack.com" ? WebhookFormat.Slack
                : TeamsHosts.Any(host => url.Host.EndsWith(host, StringComparison.Ordinal)) ? WebhookFormat.Teams
                : WebhookFormat.Json
            );
    }

    /// <summary>A Teams workflow answers before it has run, so a post that it takes may still be lost.</summary>
    public bool ConfirmsDelivery => format != WebhookFormat.Teams;

    /// <summary>Null if there is none. A format alone is allowed, since CI servers pass an unset secret as nothing.</summary>
    public static Webhook? Of(WebhookSettings settings) => settings.Url is null ? null : new(settings);

    /// <summary>Returns whether it took everything.</summary>
    /// <param name="notBefore">When it has asked to be tried again.</param>
    /// <param name="keep">Is given those that remain, and that time, whenever they change.</param>
    public async Task<bool> DeliverAsync(
        IReadOnlyList<Post> posts,
        DateTimeOffset? notBefore,
        Action<IReadOnlyList<Post>, DateTimeOffset?> keep,
        TimeProvider time,
        Action<string> say
    )
    {
        for (var waits = 0; posts.Count > 0; )
        {
            // A clock that was set back must not silence it for good.
            var wait = (notBefore - time.GetUtcNow()) is { } left && left <= LongestPause ? left : TimeSpan.Zero;
            if (wait > LongestWait || waits > MostWaits)
            {
                say($"The webhook has asked us to wait until {NewsText.When(notBefore!.Value)}.");
                return false;
            }

            if (wait > TimeSpan.Zero)
                await Task.Delay(wait, time);
            var (refusal, pause) = await SendAsync(posts[0], time.GetUtcNow());
            if (refusal is not null && pause is null)
            {
                say($"The webhook did not take the news: {refusal}");
                return false;
            }

            if (refusal is null)
                say($"Posted to the webhook: {posts[0].Subject}");
            (posts, notBefore, waits) = refusal is null
                ? ([.. posts.Skip(1)], null, 0)
                : (posts, time.GetUtcNow() + pause, waits + 1);
            keep(posts, notBefore);
        }

        return true;
    }

    private async Task<(string? Refusal, TimeSpan? Pause)> SendAsync(Post post, DateTimeOffset now)
    {
        try
        {
            using var body = new StringContent(post.ToJson(format), Encoding.UTF8, "application/json");
            using var response = await Outbound.PostAsync(url, body, Authorities.None);
            if (response.IsSuccessStatusCode)
                return (null, null);
            var asked = response.Headers.RetryAfter is { } after ? after.Delta ?? after.Date - now : null;
            return (
                $"it answered {(int)response.StatusCode}. {await Outbound.WordsOfAsync(response)}",
                asked > LongestPause ? LongestPause : asked
            );
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            return (Outbound.Explain(error), null);
        }
    }
}
