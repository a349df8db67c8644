namespace CastAcceptance.Browsing.Documents;

internal interface IDocumentListener
{
    /// <summary>A tab has a new top document, which may never send anything.</summary>
    void Opened(DocumentChannel document);

    void Received(DocumentChannel document, string origin, string json);

    void Closed(DocumentChannel document);

    /// <summary>Handling an event threw: a fault of ours, which must not pass unseen.</summary>
    void Failed(Exception error);
}
