namespace CastAcceptance.Support;

internal interface IDocumentListener
{
    void Heard(DocumentChannel document, string origin, string json);

    void Closed(DocumentChannel document);

    /// <summary>Handling an event threw: a fault of ours, which must not pass unseen.</summary>
    void Failed(Exception error);
}
