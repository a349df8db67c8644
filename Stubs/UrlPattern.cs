using Microsoft.AspNetCore.WebUtilities;

namespace CastAcceptance.Stubs;

/// <summary>A URL as a user writes it in a step. What it leaves out matches anything, and so does <c>*</c>.</summary>
internal sealed partial class UrlPattern
{
    public const string AnyHost = "*";

    private readonly string scheme;
    private readonly string port;
    private readonly Regex host;
    private readonly Regex path;
    private readonly (string Name, Regex Value)[] query;

    public UrlPattern(string url, string? method = null)
    {
        var parts = Parts().Match(url.Trim());
        if (!parts.Success || parts.Length == 0)
        {
            throw new ArgumentException(
                $"\"{url}\" is not a URL that can be stubbed. "
                    + $"Write it like https://api.example.test/videos/* or /videos/42."
            );
        }

        if (method is not null && (method.Length == 0 || !method.All(char.IsAsciiLetter)))
            throw new ArgumentException($"\"{method}\" is not an HTTP method. Write it like GET or POST.");

        string Part(string name, string fallback) =>
            parts.Groups[name].Length > 0 ? parts.Groups[name].Value : fallback;

        Methods = method?.ToUpperInvariant() switch
        {
            null => null,
            "GET" => ["GET", "HEAD"],
            var other => [other],
        };
        scheme = Part("scheme", "*").ToLowerInvariant();
        port = Part("port", "*");
        var hostName = Part("host", AnyHost).ToLowerInvariant();
        Host = hostName.Contains('*') ? AnyHost : hostName;
        host = Wildcard(hostName);

        // In "*/videos", the wildcard stands for all that comes before, folders included.
        var folders = parts.Groups["host"].Value is "*" or "**" && !parts.Groups["scheme"].Success ? "*" : "";
        path = Wildcard(folders + Uri.UnescapeDataString(Part("path", "*")));
        query =
        [
            .. QueryHelpers
                .ParseQuery(Part("query", ""))
                .Where(pair => pair.Key != "*")
                .SelectMany(pair => pair.Value.Select(value => (pair.Key, Wildcard(value ?? "")))),
        ];
    }

    /// <summary>The host's name, or <see cref="AnyHost"/> if it is missing or has a wildcard.</summary>
    public string Host { get; }

    /// <summary>Null for any method.</summary>
    public string[]? Methods { get; }

    public bool Matches(string method, Uri url) => (Methods is null || Methods.Contains(method)) && Matches(url);

    public bool Matches(Uri url)
    {
        if (scheme != "*" && scheme != url.Scheme)
            return false;
        if (port != "*" && port != $"{url.Port}")
            return false;
        if (!host.IsMatch(url.Host) || !path.IsMatch(Uri.UnescapeDataString(url.AbsolutePath)))
            return false;

        var sent = QueryHelpers.ParseQuery(url.Query);
        return query.All(wanted =>
            sent.TryGetValue(wanted.Name, out var values) && values.Any(value => wanted.Value.IsMatch(value ?? ""))
        );
    }

    private static Regex Wildcard(string pattern)
    {
        var expression = $"^{Regex.Escape(pattern).Replace("\\*", ".*")}$";

        // Many wildcards could backtrack for ever, but the engine that cannot is slow to build.
        return new Regex(expression, pattern.Count('*') > 2 ? RegexOptions.NonBacktracking : RegexOptions.None);
    }

    [GeneratedRegex(
        @"^(?:(?:(?<scheme>https?|\*):)?//)?(?<host>\[[0-9a-f:]+\]|[\w.*-]*)(?::(?<port>\d+|\*))?(?<path>/[^?#]*)?(?:\?(?<query>[^#]*))?(?:#.*)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Parts();
}
