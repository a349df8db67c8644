namespace CastAcceptance.Support;

/// <summary>Carries Cast messages and intercepted requests between a browser and its listener.</summary>
internal interface IBrowserWire : IAsyncDisposable
{
    /// <summary>Null between scenarios.</summary>
    IWireListener? Listener { get; set; }

    /// <summary>From now on, offers the listener every request to this host. A host with a `*` stands for all.</summary>
    Task InterceptAsync(string host);
}

internal interface IWireListener
{
    void Heard(WireDocument document, string origin, string json);

    void Closed(WireDocument document);

    /// <summary>Returns null to let the request through, and throws <see cref="HttpRequestException"/> to fail it.</summary>
    Task<HttpResponseMessage?> AnswerAsync(HttpRequestMessage request, string? profile);
}
