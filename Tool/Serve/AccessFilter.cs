using Microsoft.AspNetCore.Authorization;

namespace CastAcceptance.Tool;

/// <summary>
/// Keeps other web sites and other machines out. Routes marked <c>AllowAnonymous</c> have only their <c>Host</c>
/// checked.
/// </summary>
internal sealed class AccessFilter(ServeOptions options, TrafficLog log)
{
    private string? lastRefusal;

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        var host = request.Host.Host;
        if (!IsOurHost(host))
            throw Refuse($"The host name \"{host}\" is not allowed. If it is yours, name it with --allow-host.");
        if (context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null)
            return next(context);

        if (request.Headers.Origin.ToString() is { Length: > 0 } origin)
        {
            if (!WebOrigin.IsWelcome(origin, [.. options.AllowedOrigins, $"{request.Scheme}://{request.Host}"]))
                throw Refuse($"The origin \"{origin}\" is not allowed. If it is yours, name it with --allow-origin.");
            headers.AccessControlAllowOrigin = origin;
            if (HttpMethods.IsOptions(request.Method))
                return AnswerPreflight(context.Response);
        }

        if (HasToken(request))
            return next(context);
        headers.WWWAuthenticate = "Bearer";
        throw Refuse(
            "The token is missing or wrong. Send the printed one as \"Authorization: Bearer TOKEN\" or ?token=TOKEN.",
            StatusCodes.Status401Unauthorized
        );
    }

    private static Task AnswerPreflight(HttpResponse response)
    {
        response.StatusCode = StatusCodes.Status204NoContent;
        response.Headers.AccessControlAllowMethods = "GET, POST, PUT, DELETE";
        response.Headers.AccessControlAllowHeaders = "Authorization, Content-Type";
        response.Headers["Access-Control-Allow-Private-Network"] = "true";
        return Task.CompletedTask;
    }

    // A site can point its own name at this machine, but it cannot make an IP address its origin.
    private bool IsOurHost(string host) =>
        WebOrigin.IsLoopback(host)
        || options.AllowedHosts.Contains(host, StringComparer.OrdinalIgnoreCase)
        || (!IPAddress.IsLoopback(options.Bind) && IPAddress.TryParse(host, out _));

    private bool HasToken(HttpRequest request)
    {
        const string Scheme = "Bearer ";
        if (options.Token is not { } token)
            return true;

        var header = request.Headers.Authorization.ToString();
        var shown = header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase)
            ? header[Scheme.Length..]
            : request.Query["token"].ToString();
        return CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(shown), Encoding.UTF8.GetBytes(token));
    }

    // A browser hides the reason for a refused WebSocket, so the terminal gives it: once, because pages try again.
    private ApiException Refuse(string why, int status = StatusCodes.Status403Forbidden)
    {
        if (Interlocked.Exchange(ref lastRefusal, why) != why)
            log.Add($"Refused a request. {why}");
        return new(status, why);
    }
}
