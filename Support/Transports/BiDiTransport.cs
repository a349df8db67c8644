using System.Collections.Concurrent;

namespace CastAcceptance.Support;

/// <summary>The transport over WebDriver BiDi, which works in every browser and through a Grid.</summary>
internal sealed class BiDiTransport : IBrowserTransport
{
    private readonly BiDiSession session;
    private readonly ConcurrentDictionary<Frame, DocumentChannel> documents = new();

    public BiDiTransport(BiDiSession session)
    {
        this.session = session;
        session.Documents.TransportMessage += (frame, message) =>
            documents.GetOrAdd(frame, Open).Hear(message, Listener);
        session.Documents.Closed += Close;
    }

    public IDocumentListener? Listener { get; set; }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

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
