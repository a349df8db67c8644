using Microsoft.AspNetCore.WebUtilities;

namespace CastAcceptance.Tool;

/// <summary>Gives every failed request a problem document (RFC 9457) that names the cause.</summary>
internal sealed class ApiErrors(TrafficLog log)
{
    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        string? detail = null;
        try
        {
            await next(context);
        }
        catch (Exception exception)
            when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            (context.Response.StatusCode, detail) = Explain(exception);
        }

        var status = context.Response.StatusCode;
        if (context.Response.HasStarted || status < StatusCodes.Status400BadRequest)
            return;

        detail ??= status switch
        {
            StatusCodes.Status413PayloadTooLarge => $"A body has at most {WebPorts.MaxBodyLength} bytes.",
            StatusCodes.Status415UnsupportedMediaType => "Send the body with \"Content-Type: application/json\".",
            _ => $"{context.Request.Method} {context.Request.Path} is not served. See /openapi.json.",
        };
        var problem = new Problem(status, ReasonPhrases.GetReasonPhrase(status), detail);
        await context.Response.WriteAsJsonAsync(problem, ApiJson.Options, "application/problem+json");
    }

    private (int, string) Explain(Exception exception)
    {
        switch (exception)
        {
            case ApiException refused:
                return (refused.Status, refused.Message);
            case BadHttpRequestException { InnerException: JsonException json }:
                var cause = json.Message.Split(" Path:")[0].Replace("CastAcceptance.Tool.", "");
                return (
                    StatusCodes.Status400BadRequest,
                    $"The body is wrong at {json.Path}: {cause} See /openapi.json."
                );
            case BadHttpRequestException bad:
                return (bad.StatusCode, bad.Message);
            case ArgumentException:
                return (StatusCodes.Status400BadRequest, exception.Message.Split(" (Parameter")[0]);
            case InvalidOperationException or IOException:
                return (StatusCodes.Status409Conflict, exception.Message);
            case OperationCanceledException:
                return (StatusCodes.Status410Gone, "The network was removed meanwhile.");
            default:
                log.Add($"A request failed: {exception}");
                return (StatusCodes.Status500InternalServerError, exception.Message);
        }
    }
}
