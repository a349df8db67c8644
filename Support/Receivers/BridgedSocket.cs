using CastAcceptance.Browsing.Documents;

namespace CastAcceptance.Support;

/// <summary>The far end of socket.ts in one document.</summary>
internal sealed class BridgedSocket : IIpcSocket
{
    public const string Prefix = "ipc ";
    private const string DeliverFunction = "batch => window[Symbol.for('castacceptance.ipc')](batch)";

    private readonly IIpcPeer peer;

    public BridgedSocket(AutomationSession session, Frame frame, IIpcPeer peer)
    {
        this.peer = peer;
        Document = new(frame.TabId, frame.UserContext, batch => session.TryCallAsync(frame, DeliverFunction, batch));
    }

    public DocumentChannel Document { get; }

    public bool HasOpened { get; private set; }

    /// <param name="display">What the device can play, as JSON.</param>
    public static string PreloadScript(string display) =>
        $"(send) => {{ {Embedded.Text(typeof(BridgedSocket), "receiver-socket.js")}.installSocket(send, {display}, {PageScripts.InstallTransport}); }}";

    public void Send(string frame) => Document.Post($"frame {frame}");

    public void Close() => Document.Post("close");

    public void Receive(string message)
    {
        switch (message.Split(' ', 4))
        {
            case ["cast", _, "open"]:
                HasOpened = true;
                Document.Post("open");
                peer.Opened(this);
                break;
            case ["cast", _, "frame", var frame]:
                peer.Receive(this, frame);
                break;
            case ["cast", _, "close"]:
                Close();
                peer.Closed(this);
                break;
            default:
                Document.Receive(message, listener: null);
                break;
        }
    }

    public void DocumentClosed()
    {
        Document.Close();
        peer.Closed(this);
    }
}
