namespace CastAcceptance.FakeCast;

/// <summary>Tells whoever searches for devices that the answer may have changed, and notes why.</summary>
internal sealed class DeviceAnnouncements(Dispatcher dispatcher, Journal journal)
{
    public event Action? Made;

    public void Announce(string deviceName, string what)
    {
        journal.Note(deviceName, what);
        dispatcher.Post(() => Made?.Invoke());
    }
}
