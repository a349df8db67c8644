using OpenQA.Selenium.BiDi;
using OpenQA.Selenium.BiDi.Network;
using OpenQA.Selenium.BiDi.Storage;

namespace CastAcceptance.Support;

/// <summary>A page may log its cookies, or send them to the TV, and both end up in the evidence.</summary>
internal static class CookieSecrets
{
    // A shorter value is a preference such as "true" or "en-GB", and hiding it would blot out ordinary words.
    private const int Shortest = 8;

    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(5);

    public static async Task LearnAsync(BiDiSession session, IEnumerable<string> userContexts, Secrets secrets)
    {
        try
        {
            foreach (var userContext in userContexts)
            {
                var options = new GetCookiesOptions
                {
                    Partition = new StorageKeyPartitionDescriptor { UserContext = userContext },
                };
                var jar = await session
                    .RunAsync(cancellation => session.BiDi.Storage.GetCookiesAsync(options, cancellation))
                    .WaitAsync(Limit);
                foreach (var cookie in jar.Cookies)
                {
                    if (cookie.Value is not StringBytesValue { Value: { Length: > 0 } value })
                        continue;
                    secrets.Add(value.Length >= Shortest ? value : $"{cookie.Name}={value}");
                    if (value.Length >= Shortest)
                        secrets.Add(Uri.UnescapeDataString(value));
                }
            }
        }
        catch (Exception error)
            when (error is BiDiException or BrowserLostException or TimeoutException or OperationCanceledException)
        {
            // A browser that has gone cannot be asked. The patterns in Secrets still apply.
        }
    }
}
