namespace CastAcceptance.Support;

/// <summary>Carries Cast messages and intercepted requests between a browser and its listener.</summary>
internal interface IBrowserTransport : IAsyncDisposable
{
    /// <summary>Null between scenarios.</summary>
    ITransportListener? Listener { get; set; }

    /// <summary>From now on, offers the listener every request to this host. A host with a `*` stands for all.</summary>
    Task InterceptAsync(string host);

    /// <summary>Stops intercepting all hosts but these, so that one scenario's stubs do not slow the next.</summary>
    Task KeepOnlyAsync(IReadOnlyCollection<string> hosts);
}

internal interface ITransportListener
{
    void Heard(DocumentChannel document, string origin, string json);

    void Closed(DocumentChannel document);

    /// <summary>Handling an event threw: a fault of ours, which must not pass unseen.</summary>
    void Failed(Exception error);

    /// <summary>Returns null to let the request through, and throws <see cref="HttpRequestException"/> to fail it.</summary>
    Task<HttpResponseMessage?> AnswerAsync(HttpRequestMessage request, string? userContext);
}
