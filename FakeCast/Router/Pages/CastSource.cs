namespace CastAcceptance.FakeCast;

/// <summary>A <c>cast:</c> presentation URL: the app that a page wants, and on what terms.</summary>
internal sealed record CastSource(string Url, string AppId, string ClientId)
{
    private const string Scheme = "cast:";
    private static readonly TimeSpan DefaultLaunchTimeout = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan LongestLaunchTimeout = TimeSpan.FromMinutes(2);

    public string? AutoJoinPolicy { get; private init; }

    public DeviceCapabilities Capabilities { get; private init; }

    public TimeSpan LaunchTimeout { get; private init; }

    private string[] AppTypes { get; init; } = [];

    private JsonObject? AppParams { get; init; }

    /// <summary>Null for any other kind of URL.</summary>
    public static CastSource? Parse(string url)
    {
        if (!url.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
            return null;
        var parts = url[Scheme.Length..].Split('?', 2);
        if (parts[0].Length == 0)
            return null;

        var query = HttpUtility.ParseQueryString(parts.ElementAtOrDefault(1) ?? "");
        var timeout =
            double.TryParse(query["launchTimeout"], CultureInfo.InvariantCulture, out var milliseconds)
            && milliseconds > 0
                ? TimeSpan.FromMilliseconds(Math.Min(milliseconds, LongestLaunchTimeout.TotalMilliseconds))
                : DefaultLaunchTimeout;
        return new CastSource(url, parts[0], query["clientId"] ?? "anonymous")
        {
            AutoJoinPolicy = query["autoJoinPolicy"],
            Capabilities = CapabilityNames.Parse(query["capabilities"]?.Split(',') ?? []),
            LaunchTimeout = timeout,
            AppTypes = (query["supportedAppTypes"] ?? "WEB").Split(','),
            AppParams = CastJson.Parse(query["appParams"]),
        };
    }

    /// <summary>Whether this source's auto-join policy counts two documents as one sender.</summary>
    public bool Links(PageIdentity one, PageIdentity other) =>
        AutoJoinPolicy switch
        {
            "origin_scoped" => one.Origin == other.Origin,
            "tab_and_origin_scoped" => one == other,
            _ => false,
        };

    public JsonObject LaunchRequest(string language) =>
        new JsonObject
        {
            ["type"] = "LAUNCH",
            ["appId"] = AppId,
            ["language"] = language,
            ["supportedAppTypes"] = AppTypes.ToJson(),
        }.With("appParams", AppParams?.Copy());
}
