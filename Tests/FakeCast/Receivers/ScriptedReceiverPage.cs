using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>A receiver page's end of the socket, with no browser.</summary>
internal sealed class ScriptedReceiverPage : IIpcSocket
{
    public const string AppId = "1A27E4A1";
    public const string Ready = """{"type":"ready","activeNamespaces":["urn:x-cast:com.google.cast.media"]}""";

    public ScriptedReceiverPage(WebReceiver app) => (App = app).Opened(this);

    public WebReceiver App { get; }

    public List<IpcFrame> Frames { get; } = [];

    public bool IsClosed { get; private set; }

    /// <summary>Each launch opens a page, and adds it to the list.</summary>
    public static List<ScriptedReceiverPage> HostOn(CastNetwork network)
    {
        var pages = new List<ScriptedReceiverPage>();
        var page = new ReceiverPage(new("https://receiver.test/?token=secret"), TimeSpan.FromMinutes(1), app =>
            pages.Add(new(app))
        );
        network.Apps.Host(AppId, session => new WebReceiver(session, page));
        return pages;
    }

    public JsonObject Last(string type) => CastJson.Parse(Frames.Last(frame => frame.Type == type).Data)!;

    public void Say(string @namespace, string to, string data) =>
        App.Receive(this, new IpcFrame(@namespace, to, data).ToWire());

    public void SayToPlatform(string data) => Say(IpcFrame.SystemNamespace, IpcFrame.SystemSender, data);

    public void Send(string frame) => Frames.Add(IpcFrame.Parse(frame)!);

    public void Close() => IsClosed = true;
}
