namespace CastAcceptance.FakeCast;

/// <summary>A user's own Web Receiver.</summary>
/// <param name="ReadyLimit">How long it may take to say that it is ready, in real time or on the network's
/// clock.</param>
/// <param name="Open">Has some browser open the page and join its socket to the app. It runs on the dispatcher, so it
/// must not block.</param>
internal sealed record ReceiverPage(Uri Url, TimeSpan ReadyLimit, Action<WebReceiver> Open)
{
    public override string ToString() => MediaUrl.Show(Url);
}
