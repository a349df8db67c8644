namespace CastAcceptance.FakeCast;

/// <summary>Carries a device's requests to real servers, and speaks HTTP as loosely as a browser does.</summary>
internal sealed class MediaWire : DelegatingHandler
{
    private static readonly UriCreationOptions AsWritten = new()
    {
        DangerousDisablePathAndQueryCanonicalization = true,
    };

    /// <param name="sockets">Says whom to trust and how to connect.</param>
    public MediaWire(SocketsHttpHandler sockets)
        : base(sockets)
    {
        (sockets.AllowAutoRedirect, sockets.UseCookies, sockets.MaxResponseDrainSize) = (false, false, 0);
        sockets.AutomaticDecompression = DecompressionMethods.All;
        sockets.PlaintextStreamFilter = (connection, _) => new(new RadioStream(connection.PlaintextStream));
    }

    public static HttpMessageInvoker Shared { get; } = new(new MediaWire(new()));

    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        var url = request.RequestUri!;
        request.RequestUri = new(url.GetLeftPart(UriPartial.Authority) + WrittenUrl.Target(url), AsWritten);
        try
        {
            return await base.SendAsync(request, cancellationToken);
        }
        finally
        {
            request.RequestUri = url;
        }
    }
}
