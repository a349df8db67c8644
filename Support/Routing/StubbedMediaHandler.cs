namespace CastAcceptance.Support;

/// <summary>Lets the device's media probes see the same stubs as the page.</summary>
internal sealed class StubbedMediaHandler(Func<ApiStubs?> stubs, HttpMessageInvoker network) : HttpMessageHandler
{
    // The probe follows redirects itself, so that each hop can be stubbed.
    protected override Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    ) =>
        stubs() is { } apis && apis.Handles(request.RequestUri!)
            ? apis.SendAsync(request, cancellationToken)
            : network.SendAsync(request, cancellationToken);
}
