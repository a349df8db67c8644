using OpenQA.Selenium.BiDi;
using OpenQA.Selenium.BiDi.Network;
using OpenQA.Selenium.BiDi.Storage;

namespace CastAcceptance.Support;

/// <summary>The cookies of one user context.</summary>
internal sealed class CookieJar(BiDiSession session, string userContext)
{
    private StorageKeyPartitionDescriptor Partition => new() { UserContext = userContext };

    public async Task<IReadOnlyList<StoredCookie>> ReadAsync()
    {
        var jar = await session.RunAsync(cancellation =>
            session.BiDi.Storage.GetCookiesAsync(new() { Partition = Partition }, cancellation)
        );
        return
        [
            .. jar.Cookies.Select(cookie => new StoredCookie(
                cookie.Name,
                (cookie.Value as StringBytesValue)?.Value ?? "",
                cookie.Domain
            )
            {
                Path = cookie.Path,
                IsSecure = cookie.Secure,
                IsHttpOnly = cookie.HttpOnly,
                SameSite = $"{cookie.SameSite}",
            }),
        ];
    }

    /// <exception cref="SetupException">The browser refuses it.</exception>
    public async Task AddAsync(StoredCookie cookie)
    {
        var partial = new PartialCookie(cookie.Name, cookie.Value, cookie.Domain)
        {
            Path = cookie.Path,
            Secure = cookie.IsSecure,
            HttpOnly = cookie.IsHttpOnly,

            // A cookie that names no policy is reported as None by some browsers, which refuse that unless it is secure.
            SameSite =
                Enum.TryParse<SameSite>(cookie.SameSite, ignoreCase: true, out var policy)
                && (policy is SameSite.Strict or SameSite.Lax || (policy == SameSite.None && cookie.IsSecure))
                    ? policy
                    : null,
        };
        try
        {
            await session.RunAsync(cancellation =>
                session.BiDi.Storage.SetCookieAsync(partial, new() { Partition = Partition }, cancellation)
            );
        }
        catch (BiDiException error)
        {
            throw new SetupException($"The browser refused the cookie \"{cookie.Name}\" for {cookie.Domain}.", error);
        }
    }
}
