using WireMock;
using WireMock.Matchers;
using WireMock.Matchers.Request;
using WireMock.RequestBuilders;

namespace CastAcceptance.Stubs;

/// <summary>Works out which URLs a WireMock mapping is about, so that the browser knows what to hand over.</summary>
internal static partial class MappingClaim
{
    public static StubClaim Of(IMapping mapping)
    {
        var request = (Request)mapping.RequestMatcher;
        var urls = request.GetRequestMessageMatcher<RequestMessageUrlMatcher>()?.Matchers ?? [];
        var paths = request.GetRequestMessageMatcher<RequestMessagePathMatcher>()?.Matchers ?? [];
        var headers = request
            .GetRequestMessageMatchers<RequestMessageHeaderMatcher>()
            .ToLookup(header => header.Name, header => header.Matchers ?? [], StringComparer.OrdinalIgnoreCase);
        var hosts = headers["Host"].FirstOrDefault() ?? [];
        var targets = headers[JavaMatcher.TargetHeader]
            .Where(each => each is not [JavaMatcher { IsOnQuery: true }])
            .ToList();

        var names = urls.Concat(hosts)
            .SelectMany(matcher => matcher.GetPatterns())
            .Select(pattern => LiteralHost().Match(pattern.First ?? ""))
            .ToList();
        var host = names is [{ Success: true } only]
            ? only.Groups["host"].Value.ToLowerInvariant()
            : UrlPattern.AnyHost;
        return new StubClaim(host, url =>
            Allows(urls, url.AbsoluteUri)
            && Allows(paths, Uri.UnescapeDataString(url.AbsolutePath))
            && Allows(hosts, url.Authority)
            && targets.TrueForAll(target => Allows(target, WrittenUrl.Target(url)))
        );
    }

    private static bool Allows(IReadOnlyList<IStringMatcher> matchers, string value) =>
        matchers.Count == 0 || matchers.Any(matcher => matcher.IsMatch(value).IsPerfect());

    [GeneratedRegex(@"^(https?://)?(?<host>[\w-]+(\.[\w-]+)*)(:\d+)?(/|$)")]
    private static partial Regex LiteralHost();
}
