namespace CastAcceptance.FakeCast;

/// <summary>The default media receiver.</summary>
internal sealed class SimulatedApp(AppSession session) : IReceiverApp
{
    public string DisplayName => "Default Media Receiver";

    public IReadOnlyCollection<string> Namespaces { get; } =
        [CastNamespaces.Google + "cac", CastNamespaces.Google + "debugoverlay", CastNamespaces.Media];

    public void Start(string? launchingSenderId) => session.Ready();

    public void Receive(string senderId, string @namespace, string payload) =>
        session.Device.Network.Journal.Problem(session.Device.Name, $"The fake device does not support {Wire.TypeOf(payload)}.");

    public void Stop()
    {
    }
}
