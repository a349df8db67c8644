namespace CastAcceptance.Stubs;

/// <summary>Allows every origin, with cookies too, which rules out the <c>*</c> shorthand.</summary>
internal static class Cors
{
    public static bool IsPreflight(HttpRequestMessage request) =>
        request.Method == HttpMethod.Options && request.Headers.Contains("Access-Control-Request-Method");

    public static HttpResponseMessage AnswerPreflight(HttpRequestMessage request)
    {
        var response = new HttpResponseMessage(HttpStatusCode.NoContent);
        response.Headers.Add("Access-Control-Allow-Methods", Header(request, "Access-Control-Request-Method"));
        if (Header(request, "Access-Control-Request-Headers") is { } headers)
            response.Headers.Add("Access-Control-Allow-Headers", headers);
        Allow(request, response);
        return response;
    }

    public static void Allow(HttpRequestMessage request, HttpResponseMessage response)
    {
        // A mapping that sets its own CORS headers means them.
        if (response.Headers.Contains("Access-Control-Allow-Origin"))
            return;

        var exposed = string.Join(", ", response.Headers.Concat(response.Content.Headers).Select(header => header.Key));
        if (exposed.Length > 0)
            response.Headers.Add("Access-Control-Expose-Headers", exposed);
        response.Headers.Add("Access-Control-Allow-Origin", Header(request, "Origin") ?? "*");
        response.Headers.Add("Access-Control-Allow-Credentials", "true");
    }

    private static string? Header(HttpRequestMessage request, string name) =>
        request.Headers.TryGetValues(name, out var values) ? string.Join(", ", values) : null;
}
