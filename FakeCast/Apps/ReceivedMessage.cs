namespace CastAcceptance.FakeCast;

/// <summary>
/// A message that reached a <see cref="ReceiverApp"/> on a custom namespace. It can be answered at any time, from any
/// thread.
/// </summary>
public sealed class ReceivedMessage
{
    private readonly AppSession session;

    internal ReceivedMessage(AppSession session, string senderId, string @namespace, string text)
    {
        this.session = session;
        SenderId = senderId;
        Namespace = @namespace;
        Text = text;
    }

    /// <summary>The device that runs the app.</summary>
    public FakeChromecast Device => session.Device;

    /// <summary>Tells this sender from the app's others.</summary>
    public string SenderId { get; }

    /// <summary>The namespace that it came on.</summary>
    public string Namespace { get; }

    /// <summary>The message as it was sent.</summary>
    public string Text { get; }

    /// <summary>The message as a JSON object, or null if it is not one.</summary>
    public JsonObject? Json => CastJson.Parse(Text);

    /// <summary>Answers this sender alone, on the same namespace.</summary>
    public void Reply(string message) =>
        Device.Network.Dispatcher.Invoke(() => session.Send(SenderId, Namespace, message));

    /// <summary>Answers every sender, on the same namespace.</summary>
    public void Broadcast(string message) =>
        Device.Network.Dispatcher.Invoke(() => session.Broadcast(Namespace, message));
}
