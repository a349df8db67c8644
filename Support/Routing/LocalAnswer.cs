namespace CastAcceptance.Support;

/// <summary>Answers that are given in a server's place.</summary>
internal static class LocalAnswer
{
    /// <summary>By this Agent/writes.ts knows the answer to a write that was held back.</summary>
    private const string HeldHeader = "X-Held-Back";

    /// <summary>Success and an empty object, so that a page which only checks or parses its answer goes on as usual.</summary>
    public static HttpResponseMessage ToWrite(HttpRequestMessage request)
    {
        // With this a form leaves the browser on its page.
        if (RequestDetails.IsForPage(request))
            return new(HttpStatusCode.NoContent);
        var answer = new HttpResponseMessage(HttpStatusCode.OK)
        {
            Content = new StringContent("{}", Encoding.UTF8, "application/json"),
            Headers = { { HeldHeader, "true" }, { "Access-Control-Expose-Headers", HeldHeader } },
        };
        return Admit(request, answer);
    }

    /// <summary>Lets the asking page read the response, from whatever origin.</summary>
    public static HttpResponseMessage Admit(HttpRequestMessage request, HttpResponseMessage response)
    {
        void Allow(string name, string asked) =>
            response.Headers.TryAddWithoutValidation(
                $"Access-Control-Allow-{name}",
                request.Headers.TryGetValues(asked, out var values) ? string.Join(',', values) : "*"
            );
        Allow("Origin", "Origin");
        Allow("Headers", "Access-Control-Request-Headers");
        Allow("Methods", "Access-Control-Request-Method");
        response.Headers.Add("Access-Control-Allow-Credentials", "true");
        response.Headers.Add("Cache-Control", "no-store");
        return response;
    }
}
