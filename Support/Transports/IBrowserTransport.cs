namespace CastAcceptance.Support;

/// <summary>Carries Cast messages between a browser's documents and a listener.</summary>
internal interface IBrowserTransport : IAsyncDisposable
{
    /// <summary>Null between scenarios.</summary>
    IDocumentListener? Listener { get; set; }
}

internal interface IDocumentListener
{
    void Heard(DocumentChannel document, string origin, string json);

    void Closed(DocumentChannel document);

    /// <summary>Handling an event threw: a fault of ours, which must not pass unseen.</summary>
    void Failed(Exception error);
}
