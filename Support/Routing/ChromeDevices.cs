using System.Net.Sockets;
using System.Security.Cryptography;

namespace CastAcceptance.Support;

/// <summary>
/// The addresses at which one Chrome looks for a scenario's devices. It is given them as it starts, and waits at each until a
/// device is put there.
/// </summary>
internal sealed class ChromeDevices : IDisposable
{
    private readonly DeviceAuthority authority;
    private readonly Socket[] addresses;
    private volatile CastPort[] ports = [];

    public ChromeDevices(DeviceAuthority authority)
    {
        this.authority = authority;

        // Chrome names a device after its address, so a random one is a name that no real TV has. macOS has only one.
        var (second, third) = ((byte)RandomNumberGenerator.GetInt32(1, 255), (byte)RandomNumberGenerator.GetInt32(255));
        IPAddress[] places = OperatingSystem.IsMacOS()
            ? [IPAddress.Loopback]
            : [.. new byte[] { 1, 2, 3 }.Select(last => new IPAddress([127, second, third, last]))];
        addresses = [.. places.Select(place => ListeningSocket.Open(new(place, 0)))];
    }

    public IReadOnlyList<string> Switches =>
        [.. ChromeSwitches.For(authority, [.. addresses.Select(each => (IPEndPoint)each.LocalEndPoint!)])];

    public IReadOnlyList<CastPort> Ports => ports;

    public int Capacity => addresses.Length;

    public static string NameOf(CastPort port) => ChromeSwitches.NameOf(port.EndPoint.Address);

    public void Add(FakeChromecast device) =>
        ports = [.. ports, new(device, addresses[ports.Length], TimeProvider.System, authority)];

    public void Dispose()
    {
        Array.ForEach(ports, port => port.Dispose());
        Array.ForEach(addresses, address => address.Dispose());
    }
}
