namespace CastAcceptance.Browsing.Requests;

/// <summary>Holds back a browser's requests to some hosts, and does with each what a listener says.</summary>
internal interface IRequestInterceptor : IAsyncDisposable
{
    /// <summary>Null between scenarios.</summary>
    IRequestListener? Listener { get; set; }

    /// <summary>Offers the listener the requests to these hosts, and to no others. A host may hold a <c>*</c>.</summary>
    Task InterceptAsync(IReadOnlySet<string> hosts);
}

internal interface IRequestListener
{
    /// <summary>Returns null to let the request through, and throws <see cref="HttpRequestException"/> to fail it.</summary>
    Task<HttpResponseMessage?> AnswerAsync(HttpRequestMessage request, string? userContext);

    /// <inheritdoc cref="Documents.IDocumentListener.Failed"/>
    void Failed(Exception error);
}
