namespace CastAcceptance.Browsing.Documents;

/// <summary>Carries messages between a browser's documents and a listener.</summary>
internal sealed class DocumentTransport
{
    private readonly AutomationSession session;
    private readonly ConcurrentDictionary<Frame, DocumentChannel> documents = new();

    public DocumentTransport(AutomationSession session)
    {
        this.session = session;
        session.Documents.TransportMessage += (frame, message) =>
            documents.GetOrAdd(frame, Open).Receive(message, Listener);
        session.Documents.Closed += Close;
        session.Events.HandlerFailed += error => Listener?.Failed(error);
    }

    /// <summary>Null between scenarios.</summary>
    public IDocumentListener? Listener { get; set; }

    private DocumentChannel Open(Frame frame) =>
        new(frame.TabId, frame.UserContext, batch =>
            session.TryCallAsync(frame, DocumentChannel.DeliverFunction, batch)
        );

    private void Close(Frame frame)
    {
        if (!documents.TryRemove(frame, out var document))
            return;
        document.Close();
        Listener?.Closed(document);
    }
}
